import { range } from '../../../arrays';
import { InputError } from '../../../input-error';
import { LETTERS } from '../../language/alphabet';
import type { Message } from '../../message/message';
import { cutAt, joinLetters } from '../../message/reading/pieces';
import { inGroups } from '../codes/helpers/spell-out';
import { SIDE } from '../squares/square';

/** The letters that stand first in the pairs, and those that stand second. */
export const labelsIn = (pairs: string[]): string[][] =>
  range(2).map((side) => [...new Set(pairs.map((pair) => pair[side]))].toSorted());

/** A message whose symbols are the pairs. */
export function readPairs(text: string): Message {
  const lower = text.toLowerCase();
  const fits = new Set(lower.match(/\p{L}/gu)).size <= 2 * SIDE;
  const pairs = fits && inGroups(cutAt(lower, /[a-z]/g), 2);
  const names = [...new Set(pairs ? pairs.spellings : [])].toSorted();
  if (!pairs || names.length === 0 || labelsIn(names).some(({ length }) => length > SIDE))
    throw new InputError(
      'A checkerboard is written in pairs: one of five letters for the row, and one of five for the column.',
    );
  const { spellings, gaps } = joinLetters(pairs, false);
  return {
    kind: 'symbols',
    alphabet: LETTERS,
    symbols: Uint8Array.from(spellings, (pair) => names.indexOf(pair)),
    kept: spellings.map(() => ''),
    capitals: new Uint8Array(spellings.length),
    gaps,
    names,
  };
}
