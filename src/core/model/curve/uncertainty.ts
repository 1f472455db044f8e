import { backSolve, lengthOf, triangleOf } from '../../optimize/least-squares/triangle';
import { dot, type Vector } from '../../vectors';
import { medianScale } from './absolute';
import { isFixed, type CurveProblem } from './problem';
import { squaresOf } from './squares';

export interface Uncertainty {
  /** Weighted, and fitted less observed. */
  residuals: Float64Array;
  degreesOfFreedom: number;
  /** The spread of a weighted residual, as the standard errors take it. NaN with no row to spare. */
  noise: number;
  /** The parameters' covariance is the sum of the outer squares of these. */
  directions: Vector[];
  /** Null for a parameter that is fixed, on a bound or not determined. */
  standardErrors: (number | null)[];
  /** The parameters that can change together, or alone, and leave the curve as it is. */
  redundant: number[];
  onBound: number[];
}

/** A parameter takes part in a dependence if its share of it is over this. */
const SHARE = 1e-6;

/** From s²(JᵀJ)⁻¹ at `x`. */
export function uncertaintyAt(problem: CurveProblem, x: Vector): Uncertainty {
  const { bounds, hasKnownErrors, loss } = problem;
  const squares = squaresOf(problem);
  const residuals = squares.residuals(x);
  const columns = squares.jacobian();
  const isHeld = x.map((value, j) => bounds[j].includes(value));
  columns.forEach((column, j) => isHeld[j] && column.fill(0));
  const lengths = columns.map(lengthOf);
  const { upper } = triangleOf(columns, residuals.slice());
  const redundant = new Set<number>();
  upper.forEach((column, j) => {
    if (column[j] > 0 || isHeld[j]) return;
    redundant.add(j);
    backSolve(upper, column.slice(0, j)).forEach((share, k) => {
      if (Math.abs(share) * lengths[k] > SHARE * lengths[j]) redundant.add(k);
    });
  });
  const rank = upper.filter((column, j) => column[j] > 0).length;
  const degreesOfFreedom = residuals.length - rank;
  const estimated = (): number =>
    loss === 'absolute'
      ? medianScale(residuals, rank)
      : Math.sqrt(dot(residuals, residuals) / degreesOfFreedom);
  const noise = hasKnownErrors && loss === 'squared' ? 1 : degreesOfFreedom > 0 ? estimated() : NaN;
  const directions = upper.flatMap((column, j) =>
    column[j] > 0
      ? [
          backSolve(
            upper,
            x.map((_, k) => (k === j ? noise : 0)),
          ),
        ]
      : [],
  );
  const standardErrors = x.map((_, j) => {
    const error = Math.hypot(...directions.map((direction) => direction[j]));
    return isHeld[j] || redundant.has(j) || !Number.isFinite(error) ? null : error;
  });
  const onBound = [...x.keys()].filter((j) => isHeld[j] && !isFixed(bounds[j]));
  return {
    residuals,
    degreesOfFreedom,
    noise,
    directions,
    standardErrors,
    redundant: [...redundant].sort((a, b) => a - b),
    onBound,
  };
}
