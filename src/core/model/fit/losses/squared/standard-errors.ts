import { norm } from '../../../../vectors';
import type { Decomposed } from '../../decompose/decomposition';
import type { Predictor } from '../../../terms/predictor';
import { fromWorkingBasis } from '../../working-basis';

/**
 * Of the coefficients at λ = 0, intercept first, for independent errors of equal variance.
 * Undefined if terms are dependent, or no row is left over to measure the noise.
 */
export function standardErrors(
  { components, dependentTerms, rows, leastSse, penalizeIntercept, scaling }: Decomposed,
  predictors: Predictor[],
): number[] | undefined {
  const spare = rows - scaling.means.length;
  if (dependentTerms.length > 0 || spare < 1) return undefined;
  // The noise along each component, and along the mean, is independent and of the same size.
  const loadings = components.map(({ working }) => fromWorkingBasis(predictors, working));
  if (!penalizeIntercept)
    loadings.push(scaling.means.map((_, term) => (term === 0 ? 1 / Math.sqrt(rows) : 0)));
  const noise = Math.sqrt(leastSse / spare);
  return scaling.means.map((_, term) => noise * norm(loadings.map((loading) => loading[term])));
}
