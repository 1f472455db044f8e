import { range } from '../../../arrays';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { Period } from './periods';
import { wordLogp } from './prior';
import { NEGATED, shiftOf, SIZE } from './tableau';

/** Among a lexicon's commonest words, the `count` whose shifts give the likeliest single letters. */
export function likeliestKeywords(
  periods: Period[],
  lexicon: Lexicon,
  { vocabulary, count }: { vocabulary: number; count: number },
): Uint8Array[] {
  const { codes, wordStart } = lexicon;
  const [{ tableau }] = periods;
  const fitsOf: (Float64Array | undefined)[] = [];
  for (const { period, fits } of periods) fitsOf[period] = fits;
  const size = Math.min(vocabulary, lexicon.size);

  function likeliest(sign: number, most: number): Uint8Array[] {
    const shifts = range(SIZE).map((letter) => shiftOf(tableau, letter + sign));
    let found: { word: number; score: number }[] = [];
    let floor = -Infinity;
    function trim(): void {
      found = found.sort((a, b) => b.score - a.score).slice(0, most);
      floor = found.at(-1)?.score ?? floor;
    }
    for (let word = 0; word < size; word++) {
      const start = wordStart[word];
      const length = wordStart[word + 1] - start;
      const fits = fitsOf[length];
      if (!fits) continue;
      let score = wordLogp(lexicon, word);
      for (let column = 0; column < length; column++) {
        const code = codes[start + column];
        score += code < SIZE ? fits[column * SIZE + shifts[code]] : -Infinity;
      }
      if (score > floor && found.push({ word, score }) === 2 * most) trim();
    }
    trim();
    return found.map(({ word }) => lexicon.codesOf(word).map((letter) => letter + sign));
  }
  return [
    ...likeliest(0, count),
    ...(tableau.takesNegatedKeys ? likeliest(NEGATED, count >> 2) : []),
  ];
}
