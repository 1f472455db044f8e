import { FLAG_BODY } from '../../../message/flags';
import type { Decoding } from '../code';

const FEWEST_LETTERS_SHARE = 0.6;
/** With no letter in it, a few signs are more likely nothing at all. */
const FEWEST_DIFFERENT_SIGNS = 8;

/** Replaces each character of `from` by the one at its place in `to`, if that gives mostly letters, or a flag. */
export function translate(text: string, from: string, to: string): Decoding[] {
  if (!/[a-z]/i.test(text) && new Set(text).size < FEWEST_DIFFERENT_SIGNS) return [];
  const decoded = text.replace(/[!-~]/g, (character) => to[from.indexOf(character)] ?? character);
  const prose = decoded.replace(FLAG_BODY, '');
  const count = (pattern: RegExp): number => prose.match(pattern)?.length ?? 0;
  if (count(/[a-z]/gi) <= FEWEST_LETTERS_SHARE * count(/\S/g)) return [];
  return [
    { text: decoded, names: Object.fromEntries(Array.from(to, (letter, i) => [letter, from[i]])) },
  ];
}
