import { sum } from '../../arrays';

export interface Classification {
  /** The chance that a row of 1 gets a higher probability than a row of 0. Null if either is lacking. */
  auc: number | null;
  /** The share of rows whose likelier value is the right one. */
  accuracy: number;
  /** The same for always guessing the commoner value. */
  baseline: number;
}

/** `actual` is 0 or 1. */
export function classification(actual: Float64Array, probabilities: Float64Array): Classification {
  const [zeros, ones] = [0, 1].map((value) =>
    probabilities.filter((_, row) => actual[row] === value).sort(),
  );
  // A tie counts as half.
  let [below, upTo, wins] = [0, 0, 0];
  for (const probability of ones) {
    while (zeros[below] < probability) below++;
    while (zeros[upTo] <= probability) upTo++;
    wins += (below + upTo) / 2;
  }
  return {
    auc: zeros.length > 0 && ones.length > 0 ? wins / (zeros.length * ones.length) : null,
    accuracy:
      sum(actual.map((value, row) => Number(value === Number(probabilities[row] > 0.5)))) /
      actual.length,
    baseline: Math.max(zeros.length, ones.length) / actual.length,
  };
}
