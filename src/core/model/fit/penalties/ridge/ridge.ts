import { sum } from '../../../../arrays';
import { along, dot, type Vector } from '../../../../vectors';
import type { Scaling } from '../../decompose/spectrum';
import type { Solution } from '../../solve';

/** One direction of the SVD. Ridge shrinks each by itself. */
export interface Component {
  singularValue: number;
  /** How much of the response lies along it. */
  projection: number;
  /** Its direction in the penalized variables. */
  direction: Vector;
  /** The working coefficients whose predictions have unit length along it. */
  working: Vector;
}

/** All that the rows have to say, in a size that does not depend on how many there are. */
export interface Decomposition {
  rows: number;
  responseMean: number;
  totalSumOfSquares: number;
  leastSse: number;
  penalizeIntercept: boolean;
  scaling: Scaling;
  components: Component[];
  /** Refined coefficients for λ = 0, or null if the terms are dependent. */
  leastSquares: Vector | null;
}

export function toCoefficients({ divisors, shifts }: Scaling, variables: Vector): Vector {
  const coefficients = variables.map((value, term) => value / divisors[term]);
  coefficients[0] -= dot(coefficients, shifts);
  return coefficients;
}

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
    rSquared: totalSumOfSquares > 0 ? 1 - sse / totalSumOfSquares : null,
    degreesOfFreedom,
    hasConverged: true,
  };
}
