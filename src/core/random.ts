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

/** Box–Muller. */
export const randomNormal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
