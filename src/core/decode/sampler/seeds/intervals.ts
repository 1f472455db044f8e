import { quantile, sum, type Extent } from '../../../arrays';

export const Z_95 = 1.96;

export function meanWithInterval(values: number[], z: number): [number, Extent] {
  const mean = sum(values) / values.length;
  const variance = sum(values.map((value) => (value - mean) ** 2)) / Math.max(1, values.length - 1);
  const margin = z * Math.sqrt(variance / values.length);
  return [mean, [mean - margin, mean + margin]];
}

/** Wilson's interval, which stays honest near 0% and 100%. */
export function shareInterval(successes: number, trials: number): Extent {
  const center = successes + Z_95 ** 2 / 2;
  const margin = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  const total = trials + Z_95 ** 2;
  return [Math.max(0, (center - margin) / total), Math.min(1, (center + margin) / total)];
}

/** The chance that a fair coin splits as unevenly as this, either way round. */
export function signTest(heads: number, tails: number): number {
  const tosses = heads + tails;
  let logTerm = -tosses * Math.LN2;
  let tail = 0;
  for (let k = 0; k <= Math.min(heads, tails); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((tosses - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/** The 95% interval lies between order statistics, so it holds for any distribution. It takes six values. */
export function medianWithInterval(values: number[]): { median: number; interval: Extent | null } {
  const sorted = Float64Array.from(values).sort();
  const count = sorted.length;
  let rank = 0;
  while (signTest(rank, count - rank) <= 0.05) rank++;
  return {
    median: quantile(sorted, 0.5),
    interval: rank > 0 ? [sorted[rank - 1], sorted[count - rank]] : null,
  };
}
