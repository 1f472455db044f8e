// Variable projection (Golub and Pereyra, 1973): the linear parameters are solved exactly for any values of the others.
import { range } from '../../../arrays';
import type { SumOfSquares } from '../../../optimize/least-squares/levenberg-marquardt';
import { backSolve, removeAlong, triangleOf } from '../../../optimize/least-squares/triangle';
import type { Vector } from '../../../vectors';
import { linearAmong } from '../formula/linear';
import { isFixed, type CurveProblem } from '../problem';
import { squaresOf } from '../squares';

/** Takes all the parameters, and ignores the linear ones. */
interface Projection extends SumOfSquares {
  linear: number[];
  /** The free parameters that are not linear. */
  nonlinear: number[];
  /** With the best values of the linear parameters. */
  completed(x: Vector): Vector;
}

export function projectionOf(problem: CurveProblem): Projection {
  const { equation, bounds, response } = problem;
  const { parameters } = equation;
  const free = range(parameters.length).filter((j) => !isFixed(bounds[j]));
  const linear = linearAmong(
    equation.right,
    free.map((j) => parameters[j]),
  ).map((name) => parameters.indexOf(name));
  const squares = squaresOf(problem);
  const [left, ...basis] = range(linear.length + 1).map(() => new Float64Array(response.length));
  let whole: Vector = [];

  function residuals(x: Vector): Float64Array {
    whole = x.slice();
    for (const j of linear) whole[j] = 0;
    left.set(squares.residuals(whole));
    if (linear.length === 0) return left;
    const columns = squares.jacobian();
    linear.forEach((j, k) => basis[k].set(columns[j]));
    const { upper, projection } = triangleOf(basis, left);
    let isClamped = false;
    backSolve(upper, projection).forEach((value, k) => {
      const j = linear[k];
      whole[j] = Math.min(bounds[j][1], Math.max(bounds[j][0], -value));
      isClamped ||= whole[j] !== -value;
    });
    if (isClamped) left.set(squares.residuals(whole));
    return left;
  }

  return {
    linear,
    nonlinear: free.filter((j) => !linear.includes(j)),
    residuals,
    completed: (x) => (residuals(x), whole),
    // Kaufman's: the whole Jacobian, less its part along the linear parameters' columns.
    jacobian(): Float64Array[] {
      if (linear.length > 0) squares.residuals(whole);
      const columns = squares.jacobian();
      columns.forEach((column, j) => {
        if (linear.includes(j)) column.fill(0);
        else for (const unit of basis) removeAlong(column, unit);
      });
      return columns;
    },
  };
}
