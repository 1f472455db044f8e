import { maxBy } from '../../../arrays';
import { toCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';

export interface Padding {
  length: number;
  logp: number;
}

export const NO_PADDING: Padding = { length: 0, logp: 0 };
const FILLER_LOGP: Record<string, number> = { x: -1, z: -4, q: -4 };
/** For padding that completes neither the last row nor the last group of five. */
const NEEDLESS_LOGP = -6;
const GROUP = 5;
/** How many letters before it are read, to tell whether the last word needs an X, as "box" does. */
const CONTEXT = 20;

/** The run of one filler letter that ends a whole plaintext, if it reads better without. */
export function paddingOf(units: string[], period: number, language: Language): Padding {
  const filler = units[units.length - 1].toLowerCase();
  if (!(filler in FILLER_LOGP)) return NO_PADDING;
  const end = units.findLastIndex((unit) => unit.toLowerCase() !== filler) + 1;
  const before = units
    .slice(Math.max(0, end - CONTEXT), end)
    .join('')
    .toLowerCase();
  const letters = before.replace(/[^a-z]/g, '');
  const run = units.length - end;
  if (letters === '' || run >= Math.max(period, GROUP) + 1) return NO_PADDING;

  const padded = (length: number): Padding => {
    const completes = [period, GROUP].some((size) => units.length % size === 0 && length < size);
    const logp = FILLER_LOGP[filler] + (completes ? 0 : NEEDLESS_LOGP);
    return length === 0 ? NO_PADDING : { length, logp };
  };
  return maxBy([padded(run), padded(run - 1)], ({ length, logp }) => {
    const codes = toCodes(letters + filler.repeat(run - length));
    const gaps = ['…', ...Array<string>(codes.length).fill('')];
    const layout = { capitals: new Uint8Array(codes.length), gaps };
    return logp + plaintextScorer(language, layout, 'none')(codes);
  });
}
