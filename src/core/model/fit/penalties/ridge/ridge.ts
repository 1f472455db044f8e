import { sum } from '../../../../arrays';
import { along, dot } from '../../../../vectors';
import type { Decomposition } from '../../decompose/decomposition';
import { toCoefficients, type Solution } from '../../solution';

export function solveRidge(decomposition: Decomposition, lambda: number): Solution {
  const { components, scaling, penalizeIntercept, responseMean, totalSumOfSquares } = decomposition;
  let variables = scaling.means.map(() => 0);
  let working = variables.slice();
  let sse = decomposition.leastSse;
  let degreesOfFreedom = 0;
  for (const component of components) {
    const { singularValue, projection } = component;
    const kept = singularValue ** 2 / (singularValue ** 2 + lambda);
    variables = along(variables, (kept * projection) / singularValue, component.direction);
    working = along(working, kept * projection, component.working);
    sse += (projection * (lambda / (singularValue ** 2 + lambda))) ** 2;
    degreesOfFreedom += kept;
  }
  const penalty = lambda && lambda * dot(variables, variables);
  if (!penalizeIntercept) {
    const { means, shifts, divisors } = scaling;
    variables[0] =
      responseMean - sum(variables.map((v, i) => (v * (means[i] - shifts[i])) / divisors[i]));
    working[0] += responseMean;
    degreesOfFreedom++;
  }
  return {
    coefficients:
      (lambda === 0 && decomposition.leastSquares) || toCoefficients(scaling, variables),
    variables,
    working,
    sse,
    penalty,
    objective: sse + penalty,
    trainingError: sse / decomposition.rows,
    rSquared: totalSumOfSquares > 0 ? 1 - sse / totalSumOfSquares : null,
    degreesOfFreedom,
    hasConverged: true,
  };
}
