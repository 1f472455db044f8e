// A held-out figure is a promise about the rows that will be predicted. Leaving out single rows keeps it only if they are independent.
import { sum } from '../../arrays';
import { lossOf } from '../fit/losses';
import { solveAt } from '../fit/solve';
import { heldOutPredictions } from './held-out';
import type { Validated } from './path';

/** In standard errors of the difference, row by row, and as a ratio that is worth telling. */
const BEYOND_NOISE = { deviations: 2.5, ratio: 1.02 };

/** Whether the first losses are greater than the second beyond the noise. Rows that lack either are passed over. */
export function exceeds(
  losses: Float64Array,
  others: Float64Array,
  deviations: number = BEYOND_NOISE.deviations,
): boolean {
  const isKnown = (_: number, row: number): boolean => !Number.isNaN(losses[row] - others[row]);
  const differences = losses.map((loss, row) => loss - others[row]).filter(isKnown);
  const { length } = differences;
  const mean = sum(differences) / length;
  const variance = sum(differences.map((difference) => (difference - mean) ** 2)) / (length - 1);
  const ratio = sum(losses.filter(isKnown)) / sum(others.filter(isKnown));
  // A few wild rows swell the noise as much as the mean, so a large ratio speaks for itself.
  return (
    ratio > BEYOND_NOISE.ratio &&
    mean * Math.max(1, Math.log2(ratio) + 1) > deviations * Math.sqrt(variance / length)
  );
}

/** For each row of the sample. NaN for one that no fold predicts. */
export const heldOutLosses = (fit: Validated, lambda: number): Float64Array =>
  heldOutPredictions(fit, lambda).map((fitted, row) =>
    lossOf(fit).ofRow(fit.sample.response[row], fitted),
  );

/** Whether the stricter split predicts worse than single rows do, and by more than its smaller fits explain. */
export function isWorse(strict: Validated, byRows: Validated): boolean {
  const { lambda } = byRows.path[byRows.best];
  const { degreesOfFreedom } = solveAt(byRows, byRows.sample.predictors, lambda);
  // The error of estimation is χ² with those degrees of freedom, over the rows that are fitted.
  const inflation = (share: number, deviations: number = 0): number =>
    1 + (degreesOfFreedom + deviations * Math.sqrt(2 * degreesOfFreedom)) / (share * byRows.rows);
  const shares = new Map(strict.folds.map(({ test, share }) => [test, share]));
  const expected = heldOutLosses(byRows, lambda).map(
    (loss, row) =>
      (loss * inflation(shares.get(strict.blockOf[row]) ?? 1, 1)) /
      inflation(byRows.folds[0]?.share ?? 1),
  );
  return exceeds(heldOutLosses(strict, lambda), expected);
}
