import type { Fit } from '../../core/model/validation/fit';
import { errorAt } from '../../core/model/validation/held-out';
import { formatNumber, formatPercent } from '../../ui/format';

/** An error within this share of the least is as good as it. */
const NEAR = 0.02;
/** A model whose best R² on unseen rows is below this is called poor. */
const POOR = 0.2;

/** What is wrong with a model that no λ makes good. */
export function weaknessOf(fit: Fit): string | undefined {
  const { path, best } = fit;
  const { responseMean: share, variance } = fit;
  if (fit.loss === 'logistic') {
    const byShareAlone = -share * Math.log(share) - (1 - share) * Math.log(1 - share);
    return path[best].error < (1 - NEAR) * byShareAlone
      ? undefined
      : 'This model predicts poorly at any λ: on unseen rows it does no better than the overall share.';
  }
  const r2 = 1 - path[best].error / variance;
  if (!(r2 < POOR) || variance === 0) return undefined;
  return r2 < 0.005
    ? 'This model predicts poorly at any λ: on unseen rows it does no better than the mean.'
    : `This model predicts poorly at any λ: at best it explains ${formatPercent(r2, 0)} of the variance on unseen rows.`;
}

/** One sentence on where the thumb stands. */
export function whereItStands(fit: Fit, lambda: number): string {
  const { path, best, cautious } = fit;
  const ratio = errorAt(fit, lambda) / path[best].error;
  const least = path[best].error;
  // A large gap is given as the two heights, which can be read off the plot of the error.
  const howMuch = (times: number): string =>
    times < 2
      ? `${formatNumber(100 * (times - 1), 2)}% above its least`
      : `${formatNumber(times * least, 2)}, against ${formatNumber(least, 2)} at its least`;
  const isOverfitted = ratio > 1 + NEAR && lambda < path[best].lambda;
  const weakness = weaknessOf(fit);
  if (weakness) return isOverfitted ? `${weakness} Here it overfits too.` : weakness;
  if (path[best].error === 0 || Number.isNaN(ratio))
    return 'The fit is exact with no penalty, so any λ only adds error.';
  if (isOverfitted)
    return `Overfitting: the error on unseen rows is ${howMuch(ratio)}. Drag right.`;
  if (ratio > 1 + NEAR) {
    return lambda <= path[cautious].lambda
      ? `A simpler model: the error on unseen rows is ${howMuch(ratio)}, which is within one standard error.`
      : `Underfitting: the error on unseen rows is ${howMuch(ratio)}. Drag left.`;
  }
  if (!path[0].hasConverged) return 'Near the best λ: with no penalty, no fit is found.';
  const gain = path[0].error / path[best].error;
  return gain <= 1 + NEAR / 4
    ? 'Near the best λ: on this data a penalty hardly helps with unseen rows.'
    : `Near the best λ: with no penalty, the error on unseen rows is ${howMuch(gain)}.`;
}
