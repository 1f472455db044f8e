import { sum } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { transposed } from '../../decompose/matrix';
import { freeIntercept, squaredError, type Reduced } from '../../decompose/reduced';
import type { Decomposed } from '../../decompose/decomposition';
import type { Predictor } from '../../../terms/predictor';
import { toCoefficients, type Solution } from '../../solution';
import { inWorkingBasis } from '../../working-basis';
import { between, homotopy, type Knot } from './homotopy';

/** The whole path, in the variables that are penalized, intercept first. */
export function* lassoKnots(reduced: Reduced, penalizeIntercept: boolean): Progress<Knot[]> {
  // The first row belongs to a free intercept alone, so leaving it out is the same as centring.
  const skip = penalizeIntercept ? 0 : 1;
  const columns = transposed(reduced.matrix).map((column) => column.subarray(skip));
  const knots = yield* homotopy(columns.slice(skip), Float64Array.from(reduced.target.slice(skip)));
  if (penalizeIntercept) return knots;
  for (const { coefficients } of knots) {
    coefficients.unshift(0);
    coefficients[0] = freeIntercept(reduced, coefficients);
  }
  return knots;
}

export function solveLasso(
  decomposed: Decomposed,
  predictors: Predictor[],
  knots: Knot[],
  lambda: number,
): Solution {
  const { scaling, penalizeIntercept, leastSse, totalSumOfSquares, leastSquares } = decomposed;
  const variables = between(knots, lambda);
  const penalized = variables.slice(penalizeIntercept ? 0 : 1);
  const coefficients = toCoefficients(scaling, variables);
  const sse = leastSse + squaredError(decomposed.reduced, variables);
  const penalty = lambda * sum(penalized.map(Math.abs));
  return {
    coefficients: (lambda === 0 && leastSquares) || coefficients,
    variables,
    working: inWorkingBasis(predictors, coefficients),
    sse,
    penalty,
    objective: sse + penalty,
    trainingError: sse / decomposed.rows,
    rSquared: totalSumOfSquares > 0 ? 1 - sse / totalSumOfSquares : null,
    degreesOfFreedom: penalized.filter(Boolean).length + Number(!penalizeIntercept),
    hasConverged: lambda >= knots[knots.length - 1].lambda,
  };
}
