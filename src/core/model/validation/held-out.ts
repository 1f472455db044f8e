import { sum } from '../../arrays';
import { inOwnUnits } from '../terms/encoding/response';
import type { Fit } from './fit';
import type { Path } from './path';
import { methodOf } from '../fit/penalties/methods';

/** How well rows are predicted by a fit that has not seen them. */
export interface HeldOut {
  /** The typical error: the root of the mean squared error. */
  rmse: number;
  /** Below zero if the mean predicts better. Null if the response is constant. */
  r2: number | null;
}

/** Exact at the path's own λs. Between them, it follows the line that the plot draws. */
export function errorAt({ path }: Path, lambda: number): number {
  const above = path.findIndex((point) => point.lambda >= lambda);
  if (above <= 1) return path[above < 0 ? path.length - 1 : above].error;
  const [a, b] = [path[above - 1], path[above]];
  return (
    a.error + (b.error - a.error) * (Math.log(lambda / a.lambda) / Math.log(b.lambda / a.lambda))
  );
}

const figures = (error: number, variance: number): HeldOut => ({
  rmse: Math.sqrt(error),
  r2: variance > 0 ? 1 - error / variance : null,
});

/** On the scale that is fitted, which for a logged response is that of its logarithm. */
export const heldOutAt = (fit: Fit, lambda: number): HeldOut =>
  figures(errorAt(fit, lambda), fit.totalSumOfSquares / fit.rows);

/** Each row of the fit's sample, less what a fit without it predicts. */
export const heldOutResiduals = (fit: Fit, lambda: number): Float64Array =>
  methodOf(fit).residuals(fit, lambda);

/** For a logged response, figures that compare with those of a fit without the logarithm. From the fit's sample. */
export function heldOutInOwnUnits(fit: Fit, lambda: number): HeldOut {
  const { outcome, sample } = fit;
  const own = sample.response.map((value) => inOwnUnits(outcome, value));
  const misses = heldOutResiduals(fit, lambda).map(
    (residual, i) => own[i] - inOwnUnits(outcome, sample.response[i] - residual),
  );
  const meanSquare = (values: Float64Array, about: number): number =>
    sum(values.map((value) => (value - about) ** 2)) / values.length;
  return figures(meanSquare(misses, 0), meanSquare(own, sum(own) / own.length));
}
