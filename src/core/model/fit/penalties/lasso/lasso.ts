import { sum } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { dot, minus, transform } from '../../../../vectors';
import type { Decomposed } from '../../decompose/decomposition';
import type { Predictor } from '../../../terms/predictor';
import { toCoefficients, type Solution } from '../../solution';
import { inWorkingBasis } from '../../working-basis';
import { between, homotopy, type Knot } from './homotopy';

/** Rows of an upper triangle or trapezoid, whose first column is the intercept's, and their target. */
export type Reduced = Decomposed['reduced'];

/** The whole path, in the variables that are penalized, intercept first. */
export function* lassoKnots(
  { matrix, target }: Reduced,
  penalizeIntercept: boolean,
): Progress<Knot[]> {
  // The first row belongs to a free intercept alone, so leaving it out is the same as centring.
  const skip = penalizeIntercept ? 0 : 1;
  const rows = matrix.slice(skip);
  const columns = matrix[0]
    .slice(skip)
    .map((_, j) => Float64Array.from(rows, (row) => row[j + skip]));
  const knots = yield* homotopy(columns, Float64Array.from(target.slice(skip)));
  if (penalizeIntercept) return knots;
  const [first, ...others] = matrix[0];
  return knots.map(({ lambda, coefficients }) => ({
    lambda,
    coefficients: [(target[0] - dot(others, coefficients)) / first, ...coefficients],
  }));
}

export function squaredError({ matrix, target }: Reduced, variables: number[]): number {
  const residuals = minus(transform(matrix, variables), target);
  return dot(residuals, residuals);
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
