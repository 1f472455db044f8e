// Each variable is scaled by its column of the Jacobian, and steps come from QR (Moré, 1978). The damping follows Nielsen's rule.
import type { Extent } from '../../arrays';
import { dot, type Vector } from '../../vectors';
import { dampedSolve, lengthOf, triangleOf, type Triangle } from './triangle';

/** The arrays that these return may be written over, by the caller or by the next call. */
export interface SumOfSquares {
  residuals(x: Vector): Float64Array;
  /** By columns, at the point of the last call for residuals. */
  jacobian(): Float64Array[];
}

export interface Point {
  x: Vector;
  sse: number;
}

export interface Limits {
  bounds?: Extent[];
  /** It stops when a Gauss-Newton step would gain less than this share of the sum. */
  tolerance?: number;
}

const TOLERANCE = 1e-16;
/** Rounding can hide a gain of this share of the sum, so a step that small is taken on trust. */
const ROUNDING = 1e-9;
const DAMPING = { first: 1e-3, least: 1e-24, most: 1e16 };

/** What the linear model expects the step to gain. */
function expectedGain({ upper, projection }: Triangle, step: Vector): number {
  let gain = 0;
  for (let i = 0; i < step.length; i++) {
    let change = 0;
    for (let j = i; j < step.length; j++) change += upper[j][i] * step[j];
    gain -= change * (2 * projection[i] + change);
  }
  return gain;
}

/** A variable stays on a bound for as long as the slope presses it there. */
function isHeld([low, high]: Extent, value: number, slope: () => number): boolean {
  return low === high || (value <= low && slope() > 0) || (value >= high && slope() < 0);
}

/** Yields the start and then each accepted point. Returns false if a sum or a derivative was not a number. */
export function* levenbergMarquardt(
  squares: SumOfSquares,
  start: Vector,
  { bounds, tolerance = TOLERANCE }: Limits = {},
): Generator<Point, boolean, void> {
  const within = (value: number, j: number): number =>
    bounds ? Math.min(bounds[j][1], Math.max(bounds[j][0], value)) : value;
  let x = start.map(within);
  let residuals = squares.residuals(x);
  let sse = dot(residuals, residuals);
  yield { x, sse };
  const scales = x.map(() => 0);
  for (let damping = DAMPING.first, lastGain = Infinity; Number.isFinite(sse);) {
    const columns = squares.jacobian();
    columns.forEach((column, j) => {
      if (bounds && isHeld(bounds[j], x[j], () => dot(column, residuals))) column.fill(0);
      scales[j] = Math.max(scales[j], lengthOf(column));
    });
    if (!scales.every(Number.isFinite)) return false;
    const triangle = triangleOf(columns, residuals);
    const mostGain = dot(triangle.projection, triangle.projection);
    const isNear = mostGain <= ROUNDING * sse;
    if (mostGain <= tolerance * sse || (isNear && mostGain >= lastGain)) return true;
    lastGain = mostGain;
    for (let growth = 2; ; damping *= growth, growth *= 2) {
      if (!(damping < DAMPING.most)) return true;
      const root = Math.sqrt(damping);
      const back = dampedSolve(
        triangle,
        scales.map((scale) => root * scale),
      );
      const trial = x.map((value, j) => within(value - back[j], j));
      residuals = squares.residuals(trial);
      const next = dot(residuals, residuals);
      if (!(next < sse || (isNear && next < sse * (1 + ROUNDING)))) continue;
      const step = trial.map((value, j) => value - x[j]);
      const agreement = isNear ? 1 : Math.max(0, (sse - next) / expectedGain(triangle, step));
      damping = Math.max(DAMPING.least, damping * Math.max(0.1, 1 - (2 * agreement - 1) ** 3));
      [x, sse] = [trial, next];
      break;
    }
    yield { x, sse };
  }
  return false;
}
