import { maxBy } from '../../../arrays';
import { cached } from '../../../cached';
import type { Language } from '../../language/language';
import type { ScoredKey } from '../../search/anneal';
import { gridsUpTo, type Route } from '../transposition/routes/route';
import type { BlindTest, InPlace, OrderScore } from './in-place';
import { byScore, climbed, inOrder, largestShape, SCORED } from './ordering';

/** A transposition's key, and the period of the cipher under it. */
export interface BlindOrder extends ScoredKey {
  period: number;
}

const WIDER_BY_DEPTH = 4;
const CLIMBED = 5;

interface PeriodScore {
  period: number;
  scoreOf: OrderScore;
}

const scoresByPeriod = (test: BlindTest, symbols: Uint8Array, largest: number): PeriodScore[] =>
  test.periods(largest).map((period) => ({ period, scoreOf: test.orderScore(symbols, period) }));

/** Each key of a route that has few, at its best period. It is kept, as several inner kinds share one test. */
const everyKeyScored = cached((test: BlindTest) =>
  cached((symbols: Uint8Array) =>
    cached((route: Route): (ScoredKey & PeriodScore)[] => {
      const scores = scoresByPeriod(test, symbols, largestShape(symbols.length, 0));
      return Array.from(route.everyKey?.(symbols.length) ?? [], (key) => {
        const text = inOrder(route, key, symbols, SCORED);
        const best = maxBy(scores, ({ scoreOf }) => scoreOf(text));
        return { ...best, key, score: best.scoreOf(text) + route.keyLogp(key) };
      });
    }),
  ),
);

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
  const scores = scoresByPeriod(inner.blindTest, symbols, largest);
  const textUnder = (key: Uint8Array): Uint8Array => inOrder(route, key, symbols, SCORED);

  const found = [...everyKeyScored(inner.blindTest)(symbols)(route)];
  for (const grid of gridsUpTo(route, total, largest)) {
    for (const { period, scoreOf } of scores) {
      // A beam sees nothing across the end of a row, but it may know more of the language.
      const orders = inner
        .columnOrders(symbols, grid, period, language, WIDER_BY_DEPTH ** depth)
        .slice(0, grid.width)
        .map(({ key, score }) => ({
          key,
          score: Math.max(score, scoreOf(textUnder(key))) + route.keyLogp(key),
        }));
      found.push({ period, scoreOf, ...maxBy(orders, ({ score }) => score) });
    }
    yield;
  }

  const asPasted = Math.max(...scores.map(({ scoreOf }) => scoreOf(symbols.subarray(0, SCORED))));
  return found
    .sort(byScore)
    .slice(0, CLIMBED)
    .flatMap(({ key: start, score, period, scoreOf }) => {
      const { key, score: reached } = climbed(route, start, (trial) => scoreOf(textUnder(trial)));
      return reached > asPasted
        ? { key, period, score: score + reached - scoreOf(textUnder(start)) }
        : [];
    })
    .sort(byScore);
}
