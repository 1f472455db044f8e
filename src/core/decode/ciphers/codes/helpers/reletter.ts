import { LATIN } from '../../../language/alphabet';
import { textOf } from '../../../message/message';
import type { Pieces } from '../../../message/reading/pieces';
import type { Decoding } from '../code';

/** Gives each different spelling a letter of its own, if there are enough. */
export function reletter({ spellings, gaps }: Pieces): Decoding[] {
  const distinct = [...new Set(spellings)].toSorted();
  if (distinct.length > LATIN.length) return [];
  const text = textOf({
    letters: spellings.map((spelling) => LATIN[distinct.indexOf(spelling)]),
    gaps,
  });
  return [{ text, names: Object.fromEntries(distinct.map((spelling, i) => [LATIN[i], spelling])) }];
}
