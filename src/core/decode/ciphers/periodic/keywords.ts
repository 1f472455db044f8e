import { range } from '../../../arrays';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { likeliestKeywords } from '../../search/keywords';
import type { Period } from './periods';
import { NEGATED, shiftOf, SIZE } from './tableau';

/** Among a lexicon's commonest words, the `count` whose shifts give the likeliest single letters. */
export function keywordKeys(
  periods: Period[],
  lexicon: Lexicon,
  { vocabulary, count }: { vocabulary: number; count: number },
): Uint8Array[] {
  const [{ tableau }] = periods;
  const fitsOf: (Float64Array | undefined)[] = [];
  for (const { period, fits } of periods) fitsOf[period] = fits;

  function likeliest(sign: number, most: number): Uint8Array[] {
    const shifts = range(SIZE).map((letter) => shiftOf(tableau, letter + sign));
    return likeliestKeywords(lexicon, { end: vocabulary, count: most }, (codes, start, stop) => {
      const fits = fitsOf[stop - start];
      if (!fits) return -Infinity;
      let fit = 0;
      for (let at = start; at < stop; at++)
        fit += codes[at] < SIZE ? fits[(at - start) * SIZE + shifts[codes[at]]] : -Infinity;
      return fit;
    }).map((keyword) => keyword.map((letter) => letter + sign));
  }
  return [...likeliest(0, count), ...(tableau.negation ? likeliest(NEGATED, count >> 2) : [])];
}
