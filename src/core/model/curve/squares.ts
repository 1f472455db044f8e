import {
  levenbergMarquardt,
  type Limits,
  type Point,
  type SumOfSquares,
} from '../../optimize/least-squares/levenberg-marquardt';
import type { Progress } from '../../progress';
import { evaluatorOf, type CurveProblem } from './problem';

export interface Descent extends Point {
  /** False if it ran out of iterations, or met what is not a number. */
  hasConverged: boolean;
}

/** The weighted residuals, fitted less observed, as a function of the parameters. */
export function squaresOf(problem: CurveProblem): SumOfSquares {
  const { response, weights } = problem;
  const [evaluator, residuals] = [evaluatorOf(problem), new Float64Array(response.length)];
  return {
    residuals(x): Float64Array {
      const fitted = evaluator.values(x);
      for (let i = 0; i < residuals.length; i++)
        residuals[i] = (fitted[i] - response[i]) * weights[i];
      return residuals;
    },
    jacobian: () => evaluator.jacobian(weights),
  };
}

/** Levenberg-Marquardt, for up to so many iterations. A sum that is not a number counts as infinite. */
export function* descend(
  squares: SumOfSquares,
  start: number[],
  iterations: number,
  limits: Limits,
): Progress<Descent> {
  const points = levenbergMarquardt(squares, start, limits);
  let last: Point = { x: start, sse: Infinity };
  for (let done = 0; done <= iterations; done++) {
    const next = points.next();
    if (next.done) return { ...last, hasConverged: next.value };
    if (Number.isFinite(next.value.sse)) last = next.value;
    yield done / iterations;
  }
  return { ...last, hasConverged: false };
}
