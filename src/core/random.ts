import alea from 'seedrandom/lib/alea.js';
import xor128 from 'seedrandom/lib/xor128.js';

/** Uniform on [0, 1). */
export type Random = () => number;

/** One seed gives any number of unrelated streams, told apart by name. */
export function createRandom(seed: number, stream: string): Random {
  // xor128 is the fastest generator but linear in its seed, so alea scrambles the seed first.
  const scramble = alea(`${stream}:${seed}`);
  return xor128(Array.from({ length: 4 }, () => scramble.int32().toString(36)).join(''));
}

export const randomIndex = (random: Random, count: number): number => (random() * count) | 0;

/** Fisher–Yates, in place. */
export function shuffle<Items extends Uint8Array | Int32Array>(
  random: Random,
  items: Items,
): Items {
  for (let i = items.length - 1; i > 0; i--) {
    const j = randomIndex(random, i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** Box–Muller. */
export const randomNormal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Running totals of weights, for `drawFrom`. */
export function cumulative(weights: ArrayLike<number>): Float64Array {
  let total = 0;
  return Float64Array.from(weights, (weight) => (total += weight));
}

/** An index, drawn in proportion to its weight. */
export function drawFrom(random: Random, totals: Float64Array): number {
  let low = 0;
  let high = totals.length - 1;
  const target = random() * totals[high];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (totals[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}
