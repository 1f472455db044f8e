// Which letter a square omits, as far as a ciphertext in its letters shows.
import { InputError } from '../../../input-error';
import { isSymbol } from '../../language/alphabet';
import type { Depth } from '../../search/effort';
import { CAPITALS } from '../keyed/letters';
import { withOmission } from './key';
import { I, J, joinsIAndJ, omittedFrom, Q, Z } from './square';

/** Nearly any shorter text lacks Q or Z, and would be searched for nothing. */
const FEWEST_FOR_OTHER_OMISSIONS = 64;

/** Of the letters that squares omit in place of J, those that a ciphertext lacks. */
const otherOmissions = (symbols: Uint8Array, isChosen: boolean): number[] =>
  isChosen || symbols.length >= FEWEST_FOR_OTHER_OMISSIONS
    ? [Q, Z].filter((letter) => !symbols.includes(letter))
    : [];

/** The likeliest first. Only a J in the ciphertext speaks for another than J. */
export function omissionsIn(symbols: Uint8Array, isChosen: boolean): number[] {
  if (!symbols.includes(J)) return [J];
  return [...otherOmissions(symbols, isChosen), ...(isChosen || !symbols.includes(I) ? [J] : [])];
}

/** Those to search. A short message may lack J by chance, so a probe tries its keywords under any omission. */
export function omissionsAt(symbols: Uint8Array, isChosen: boolean): (depth: Depth) => number[] {
  const likely = omissionsIn(symbols, isChosen);
  const possible = [...new Set([...likely, ...otherOmissions(symbols, isChosen)])];
  return (depth) => (depth === 0 ? possible : likely);
}

/** A key of bare keywords as tools that keep J would read it. */
export const withOtherOmissions = (key: string, symbols: Uint8Array): string[] =>
  otherOmissions(symbols, true).map((omitted) => withOmission(key, omitted));

/** Throws an InputError if the ciphertext has letters that no square has, or that the given key's has not. */
export function checkLetters(
  name: string,
  symbols: Uint8Array,
  isChosen: boolean,
  key: Uint8Array | undefined,
): void {
  if (!symbols.every(isSymbol)) throw new InputError(`${name} has no accented letters.`);
  const omitted = key ? omittedFrom(key) : J;
  if (!joinsIAndJ(omitted) && symbols.includes(omitted))
    throw new InputError(`The message has ${CAPITALS[omitted]}, which this square leaves out.`);
  if (omissionsIn(symbols, isChosen).length === 0)
    throw new InputError(`${name} lacks one of I, J, Q and Z.`);
}
