import type { Lexicon } from '../language/lexicon/lexicon';

/** ln of the sum of √p over a lexicon. */
const ROOT_TOTAL_LOGP = 5.5;

/** Keywords are rarer words than those of running text: one is drawn by the root of its frequency. */
export const keywordLogp = ({ logp }: Lexicon, word: number): number =>
  logp[word] / 2 - ROOT_TOTAL_LOGP;

/**
 * Among the words of rank `first` up to `end`, the `count` likeliest keywords, best first. `logpUnder`
 * scores the text under the keyword that runs from `codes[start]` up to `codes[stop]`.
 */
export function likeliestKeywords(
  lexicon: Lexicon,
  { first = 0, end, count }: { first?: number; end: number; count: number },
  logpUnder: (codes: Uint8Array, start: number, stop: number) => number,
): Uint8Array[] {
  const { codes, wordStart } = lexicon;
  const found: { word: number; score: number }[] = [];
  let floor = -Infinity;
  function trim(): void {
    found.sort((a, b) => b.score - a.score).splice(count);
    floor = found.at(-1)?.score ?? floor;
  }
  for (let word = first, last = Math.min(end, lexicon.size); word < last; word++) {
    const score =
      keywordLogp(lexicon, word) + logpUnder(codes, wordStart[word], wordStart[word + 1]);
    if (score > floor && found.push({ word, score }) === 2 * count) trim();
  }
  trim();
  return found.map(({ word }) => lexicon.codesOf(word));
}
