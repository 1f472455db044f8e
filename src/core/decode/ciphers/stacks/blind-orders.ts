import { maxBy, range } from '../../../arrays';
import type { Language } from '../../language/language';
import type { ScoredKey } from '../key-search';
import { columnBeam } from '../transposition/column-beam';
import type { Route } from '../transposition/route';
import type { InPlace } from './in-place';
import { inOrder, largestShape, SCORED } from './ordering';

/** A transposition's key, and the period of the cipher under it. */
export interface BlindOrder extends ScoredKey {
  period: number;
}

const WIDER_BY_DEPTH = 3;

/** The route's likeliest keys while the inner key is unknown, best first. Each orders the text better than it was pasted. */
export function* blindOrders(
  route: Route,
  symbols: Uint8Array,
  inner: InPlace,
  language: Language,
  depth: number,
): Generator<void, BlindOrder[], void> {
  const total = symbols.length;
  const largest = largestShape(total, depth);
  const scores = inner
    .periods(largest)
    .map((period) => ({ period, scoreOf: inner.orderScore(symbols, period) }));
  const bestFor = (text: Uint8Array): Omit<BlindOrder, 'key'> =>
    maxBy(
      scores.map(({ period, scoreOf }) => ({ period, score: scoreOf(text) })),
      ({ score }) => score,
    );

  const found: BlindOrder[] = [];
  for (const key of route.everyKey?.(total) ?? [])
    found.push({ key, ...bestFor(inOrder(route, key, symbols, SCORED)) });
  for (const width of range(largest + 1).slice(2)) {
    const grid = route.gridOf?.(total, width);
    if (!grid) break;
    for (const { period, scoreOf } of scores) {
      const scorer = inner.columnScorer(symbols, grid, period, language);
      const keys = columnBeam(grid, scorer, inner.beamSize * WIDER_BY_DEPTH ** depth);
      // A beam sees nothing across the end of a row, and its scores at two widths do not compare.
      const whole = keys
        .slice(0, width)
        .map(({ key }) => ({ key, period, score: scoreOf(inOrder(route, key, symbols, SCORED)) }));
      found.push(maxBy(whole, ({ score }) => score));
    }
    yield;
  }
  const asPasted = bestFor(symbols.subarray(0, SCORED)).score;
  return found
    .filter(({ score }) => score > asPasted)
    .map((order) => ({ ...order, score: order.score + route.keyLogp(order.key) }))
    .sort((a, b) => b.score - a.score);
}
