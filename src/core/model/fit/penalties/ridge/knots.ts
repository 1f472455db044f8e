import type { Progress } from '../../../../progress';
import { dot } from '../../../../vectors';
import { freeIntercept, type Echelon } from '../../decompose/reduced';
import { penalizedSvd } from '../../decompose/spectrum';
import type { Knot } from '../lasso/homotopy';

/** Ridge at each λ, in the variables that are penalized, intercept first. */
export function* ridgeKnots(
  reduced: Echelon,
  penalizeIntercept: boolean,
  lambdas: number[],
): Progress<Knot[]> {
  const { values, left, right } = yield* penalizedSvd(reduced, penalizeIntercept);
  const projections = left.map((vector) => dot(vector, reduced.target));
  return lambdas.map((lambda) => {
    const coefficients = Array.from(reduced.matrix[0], () => 0);
    values.forEach((value, k) => {
      const share = (value * projections[k]) / (value ** 2 + lambda);
      const direction = right[k];
      for (let j = 0; j < direction.length; j++) coefficients[j] += share * direction[j];
    });
    if (!penalizeIntercept) coefficients[0] = freeIntercept(reduced, coefficients);
    return { lambda, coefficients };
  });
}
