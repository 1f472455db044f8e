import type { SearchContext } from '../keyed/scheme';
import type { Route } from './route';
import { SequenceScorer } from './sequence-scorer';
import type { Units } from './units';

/** How much of a plaintext's start is scored by n-grams. */
const SCORED = 200;
/** By depth: how many keys go on to be scored by words, if they are within so much of the best. */
const SHORTLIST = [
  { most: 4, margin: 10 },
  { most: 24, margin: 20 },
  { most: 40, margin: 20 },
  { most: 60, margin: 25 },
];

/** Runs a route's own search, and yields the best of the keys that it tried. */
export function* searchRoute(
  route: Route,
  { symbols, movesAll }: Pick<Units, 'symbols' | 'movesAll'>,
  isChosen: boolean,
  { language, depth, cribs }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const scorer = new SequenceScorer(language, movesAll, cribs);
  const length = Math.min(SCORED, symbols.length);
  const { most, margin } = SHORTLIST[depth];
  const close = new Map<string, { key: Uint8Array; score: number }>();
  let best = -Infinity;

  function tryKey(key: Uint8Array): number {
    const places = route.sources(key, symbols.length, length);
    const score = scorer.scoreAt(symbols, places) + route.keyLogp(key);
    best = Math.max(best, score);
    if (score > best - margin) close.set(key.join(), { key, score });
    return score;
  }

  if (depth < 2) for (const key of route.everyKey?.(symbols.length) ?? []) tryKey(key);
  for (const _pause of route.search?.({ symbols, scorer, depth, isChosen, tryKey }) ?? []) yield [];
  yield [...close.values()]
    .filter(({ score }) => score > best - margin)
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ key }) => key);
}
