import { dot, norm, type Vector } from '../vectors';
import type { Problem } from './problem';

/** A step that is safe for the curvature at the start: 1 / ‖H‖, or a unit move where it is flat. */
export function cautiousStepSize(problem: Problem, start: Vector): number {
  const curvature = Math.sqrt(
    problem.hessian(start).reduce((total, row) => total + dot(row, row), 0),
  );
  const size = Math.min(0.5 / curvature, (0.1 * (1 + norm(start))) / norm(problem.gradient(start)));
  const safe = problem.isConvex && curvature > 0 ? 1 / curvature : size;
  return Number.isFinite(safe) && safe > 0 ? Number(safe.toPrecision(1)) : 0.01;
}
