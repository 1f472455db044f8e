// The best keys that differ from one key in a single respect.
import { maxBy, range } from '../../../../arrays';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { likeliestKeywords } from '../../../search/keywords';
import type { SquareKeys } from '../decoder';
import { CELLS, fillSquare, omittedFrom, squareIn } from '../square';
import { swap } from './moves';
import type { SquareScorer } from './scorer';

export const KEPT_KEYS = 8;

/**
 * The best `count` keys that have, as one of their squares, that of a word of rank `first` up to `end`. `logpOf` may
 * fit the places after the squares to each word.
 */
export function underKeywords(
  start: Uint8Array,
  index: number,
  { lexicon, ...ranks }: { lexicon: Lexicon; first?: number; end: number; count: number },
  logpOf: (key: Uint8Array) => number,
): Uint8Array[] {
  const key = start.slice();
  const [square, omitted] = [squareIn(key, index), omittedFrom(key)];
  function logpUnder(codes: Uint8Array, from: number, to: number): number {
    fillSquare(square, omitted, codes, from, to);
    return logpOf(key);
  }
  return likeliestKeywords(lexicon, ranks, logpUnder).map((word) => {
    logpUnder(word, 0, word.length);
    return key.slice();
  });
}

/** The key with each of its choices made in turn, twice over, as the scorer likes best. */
export function withBestChoices(
  start: Uint8Array,
  { squares, choicesFor }: SquareKeys,
  scorer: SquareScorer,
): Uint8Array {
  const places = [...(choicesFor?.(start) ?? []).entries()];
  return [...places, ...places].reduce(
    (key, [place, values]) =>
      maxBy(
        values.map((value) => key.with(squares * CELLS + place, value)),
        (trial) => scorer.logp(trial),
      ),
    start,
  );
}

/** The best few, best first. */
export const bestOf = (keys: Uint8Array[], scorer: SquareScorer): Uint8Array[] =>
  keys
    .map((key) => ({ key, score: scorer.logp(key) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, KEPT_KEYS)
    .map(({ key }) => key);

/** The best few keys that are one swap away. */
export const bestNeighbours = (
  start: Uint8Array,
  { squares }: SquareKeys,
  scorer: SquareScorer,
): Uint8Array[] =>
  bestOf(
    range(squares * CELLS).flatMap((a) =>
      range(a % CELLS).map((back) => {
        const key = start.slice();
        swap(key, a, a - 1 - back);
        return key;
      }),
    ),
    scorer,
  );
