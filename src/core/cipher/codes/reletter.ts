import { LATIN } from '../../language/alphabet';
import type { Pieces } from '../../message/pieces';
import type { Decoding } from './code';

/** Gives each different spelling a letter of its own, if there are enough. */
export function reletter({ spellings, gaps }: Pieces): Decoding[] {
  const distinct = [...new Set(spellings)].toSorted();
  if (distinct.length > LATIN.length) return [];
  const text =
    gaps[0] +
    spellings.map((spelling, i) => LATIN[distinct.indexOf(spelling)] + gaps[i + 1]).join('');
  return [{ text, names: Object.fromEntries(distinct.map((spelling, i) => [LATIN[i], spelling])) }];
}
