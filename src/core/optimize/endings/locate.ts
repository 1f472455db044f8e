import type { Vector } from '../../vectors';
import type { Problem } from '../problem';
import { polish, sizeOf } from './polish';
import { clearlyAbove, isInBowl, surroundingsOf } from './surroundings';

/** A ball that holds a minimum. */
export interface Location {
  center: Vector;
  radius: number;
}

const TOLERANCE = 1e-9;
/** As shares of the point's size. */
const RADII = [1e-6, 1e-5, 1e-4, 1e-3, 5e-3, 2e-2, 5e-2, 0.15];
const ON_VALLEY_FLOOR = 1e-2;

/** Pins down the minimum near a run's end, so that it does not depend on where the run chose to stop. */
export function locateMinimum(problem: Problem, end: Vector): Location {
  if (problem.isConvex && problem.minimum) return { center: problem.minimum.points[0], radius: 0 };
  const { x: center, value: least } = polish(problem, end, TOLERANCE);
  const size = sizeOf(center);
  const floor = clearlyAbove(least, size);
  if (isInBowl(problem, center, floor, RADII[0] * size)) return { center, radius: RADII[0] * size };
  const around = surroundingsOf(problem, center);
  const enclosing = RADII.find((radius) => around.heights(radius * size)[0] > floor);
  return { center, radius: (enclosing ?? ON_VALLEY_FLOOR) * size };
}
