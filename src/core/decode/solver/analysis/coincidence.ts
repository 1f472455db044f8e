// The index of coincidence: the chance that two symbols, drawn from different places, are the same.
import { range, sum } from '../../../arrays';

/** An index of coincidence, with the number of pairs of places that it was taken over. */
export interface Coincidence {
  period: number;
  coincidence: number;
  pairs: number;
}

const pairsOf = (count: number): number => (count * (count - 1)) / 2;

/** Over the pairs that are a multiple of `period` apart, which one letter of a repeating key would share. */
export function coincidenceAt(symbols: Uint8Array, period: number): Coincidence {
  let [matches, pairs] = [0, 0];
  for (const column of range(period)) {
    const counts = new Uint32Array(256);
    for (let at = column; at < symbols.length; at += period) matches += counts[symbols[at]]++;
    pairs += pairsOf(sum(counts));
  }
  return { period, coincidence: pairs > 0 ? matches / pairs : 0, pairs };
}

/** Of an endless text whose letters have these shares. */
export const expectedCoincidence = (shares: readonly number[]): number =>
  sum(shares.map((share) => share ** 2));

/**
 * The standard deviation of the index over `length` symbols that are drawn independently with these
 * shares. It is that of a U-statistic, and exact if the period divides the length.
 */
export function coincidenceNoise(
  shares: readonly number[],
  length: number,
  period: number = 1,
): number {
  const expected = expectedCoincidence(shares);
  const rows = length / period;
  // Two pairs that have a place in common tend to match together, unless the shares are even.
  const covariance = sum(shares.map((share) => share ** 3)) - expected ** 2;
  const variance = expected * (1 - expected) + 2 * (rows - 2) * covariance;
  return Math.sqrt(variance / (period * pairsOf(rows)));
}
