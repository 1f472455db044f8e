import { searchWidths } from './column-search';
import { effortAt } from '../../../search/effort';
import type { SearchContext } from '../../keyed/scheme';
import type { Route } from '../routes/route';
import { SequenceScorer } from './sequence-scorer';
import type { Units } from '../units';

/** How much of a plaintext's start is scored by n-grams. */
const SCORED = 200;
/** For each unit of effort, so many keys go on to be scored by words, if they are near enough to the best. */
const FINALISTS = 4;
const MARGIN = 20;
/** For each letter. A key with a few runs of columns right scores about 0, and the best of nonsense −0.6 or less. */
const HOPELESS = -0.4;

/** Runs a route's own search, and yields the best of the keys that it tried. */
export function* searchRoute(
  route: Route,
  { symbols, movesAll }: Pick<Units, 'symbols' | 'movesAll'>,
  isChosen: boolean,
  { language, depth, cribs }: SearchContext,
  rarerKeys: Iterable<Uint8Array> = [],
): Generator<Uint8Array[], void, void> {
  const scorer = new SequenceScorer(language, movesAll, cribs);
  const length = Math.min(SCORED, symbols.length);
  const close = new Map<string, { key: Uint8Array; score: number }>();
  const hopeless = HOPELESS * length;
  let best = -Infinity;

  /** A plain reversal is a stage of its own. */
  const isReversal = (key: Uint8Array): boolean =>
    route
      .sources(key, symbols.length, length)
      .every((at, place) => at === symbols.length - 1 - place);

  function tryKey(key: Uint8Array): number {
    const places = route.sources(key, symbols.length, length);
    const score = scorer.scoreAt(symbols, places) + route.keyLogp(key);
    best = Math.max(best, score);
    if (score > best - MARGIN) close.set(key.join(), { key, score });
    return score;
  }

  if (depth < 2) for (const key of route.everyKey?.(symbols.length) ?? []) tryKey(key);
  for (const key of rarerKeys) tryKey(key);
  const search = { symbols, scorer, depth, isChosen, hopeless, tryKey };
  for (const _pause of searchWidths(route, search)) yield [];
  // Where even the best order reads far worse than shuffled letters, its rivals are of no interest.
  const most = best < -MARGIN ? 1 : FINALISTS * effortAt(depth);
  const keys = [...close.values()]
    .filter(({ key, score }) => score > best - MARGIN && (isChosen || !isReversal(key)))
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ key }) => key);
  // The keys near a degenerate one are only worse readings of what another kind will read.
  yield !isChosen && keys.length > 0 && route.isDegenerate?.(keys[0]) ? [] : keys;
}
