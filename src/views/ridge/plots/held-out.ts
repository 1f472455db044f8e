import type { Fit } from '../../../core/regression/fit';
import { errorAt } from '../../../core/regression/quality/held-out';
import { formatNumber } from '../../../ui/format';

/** An error within this share of the least is as good as it. */
const NEAR = 0.02;

const howMuch = (ratio: number): string =>
  ratio < 2 ? `${formatNumber(100 * (ratio - 1), 2)}% above` : `${formatNumber(ratio, 2)} times`;

/** One sentence on where the thumb stands. */
export function whereItStands(fit: Fit, lambda: number): string {
  const { path, best } = fit;
  const ratio = errorAt(fit, lambda) / path[best].error;
  if (!Number.isFinite(ratio)) return 'The fit is exact with no penalty, so any λ only adds error.';
  if (ratio > 1 + NEAR) {
    return lambda < path[best].lambda
      ? `Overfitting: the error on unseen rows is ${howMuch(ratio)} its least. Drag right.`
      : `Underfitting: the error on unseen rows is ${howMuch(ratio)} its least. Drag left.`;
  }
  const gain = path[0].error / path[best].error;
  if (gain <= 1 + NEAR / 4)
    return 'About as good as it gets: on this data a penalty hardly helps with unseen rows.';
  if (best === path.length - 1)
    return 'About as good as it gets: these predictors do not help with unseen rows.';
  return `Near the best λ: with no penalty, the error on unseen rows is ${howMuch(gain)} its least.`;
}
