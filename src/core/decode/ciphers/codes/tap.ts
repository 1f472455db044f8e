import { commonestFirst } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/reading/pieces';
import { spansOf } from '../../message/spans';
import type { Code } from './code';
import { commonestGap, inGroups, spellOut } from './helpers/spell-out';

const CELLS = LATIN.replace('k', '');
const SIDE = 5;
const SPOKEN = 'knock|tap|dot';
const SPOKEN_STRETCH = new RegExp(String.raw`\b(?:(?:${SPOKEN})\b[\s,;./|-]{0,8}){6,}`, 'gi');
/** A tap's sign, and what parts taps, counts, letters and words. */
const MOST_CHARACTERS = 8;
const TAPS = /\.+/g;
const BETWEEN_COUNTS = /^[\s\p{Cf}\p{P}|]*$/u;

/** The text with a dot for each tap, whichever word or sign it has for one. */
function inDots(written: string): string | undefined {
  const isSpoken = new RegExp(SPOKEN, 'i').test(written);
  const text = written
    .replace(new RegExp(SPOKEN, 'gi'), '*')
    .replaceAll('…', '...')
    .replaceAll('\ufe0f', '');
  if (new Set(text).size > MOST_CHARACTERS || /\d/.test(text)) return undefined;
  const [tap] = isSpoken ? '*' : commonestFirst(text.match(/[^\s/|]/gu) ?? []);
  return Array.from(text, (sign) => (sign === tap ? '.' : sign === '.' ? '/' : sign)).join('');
}

/** Each letter is two counts of taps: its row and its column in a square without K. In digits, that is a Polybius square. */
export const tap: Code = {
  logPrior: -2,
  keyed: 'seldom',
  findIn: (paste) => spansOf(paste, SPOKEN_STRETCH),
  read(written) {
    const dots = inDots(written);
    if (!dots) return [];
    const runs = cutAt(dots, TAPS);
    if (!runs.gaps.every((gap) => BETWEEN_COUNTS.test(gap))) return [];
    // Taps that stand apart, as words must, have the commonest gap within a count.
    const inCount = runs.spellings.every(({ length }) => length === 1) ? commonestGap(runs) : '';
    const counts = cutAt(
      dots.replace(/(?<=\.)[^.]+/g, (gap) => (gap === inCount ? '' : gap)),
      TAPS,
    );
    if (counts.spellings.some(({ length }) => length > SIDE)) return [];
    const pairs = inGroups(
      { ...counts, spellings: counts.spellings.map(({ length }) => String(length)) },
      2,
    );
    if (!pairs) return [];
    return spellOut(
      pairs,
      ([row, column]) => CELLS[SIDE * (Number(row) - 1) + Number(column) - 1],
    ).map((decoding) => ({ ...decoding, doubles: { c: 'k' } }));
  },
};
