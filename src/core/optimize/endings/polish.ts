import { along, norm, times, transform, type Vector } from '../../vectors';
import type { Objective } from '../method';
import { newtonCgWithHessian } from '../methods/newton-cg';

const MOST_STEPS = 40;

export const sizeOf = (x: Vector): number => 1 + norm(x);

/** Goes on down from a point by Newton's method, until its steps are under the tolerance. */
export function polish(
  objective: Objective,
  start: Vector,
  tolerance: number,
): { x: Vector; value: number } {
  const settings = {
    tolerance,
    stepSize: 0,
    momentum: 0,
    beta: 0,
    momentumStep: null,
    learningRate: 0,
  };
  let [least, steps] = [{ x: start, value: Infinity }, 0];
  for (const iterate of newtonCgWithHessian.iterate(objective, start, settings)) {
    if (!((iterate.value ?? Infinity) < least.value) || steps++ === MOST_STEPS) break;
    least = { x: iterate.x, value: iterate.value ?? Infinity };
  }
  return least;
}

/** The objective on the hyperplane through `x` at right angles to a direction, with `x` as its origin. */
export function across(objective: Objective, x: Vector, direction: Vector): Objective {
  // A Householder reflection takes the first axis to the direction, and the others to the hyperplane.
  const mirror = direction.with(0, direction[0] + (direction[0] < 0 ? -1 : 1) * norm(direction));
  const unit = times(1 / norm(mirror), mirror);
  const basis = x.map((_, i) => along(times(0, x).with(i, 1), -2 * unit[i], unit)).slice(1);
  // Strides are shares of a point's size, so the hyperplane is scaled to keep them.
  const axes = basis.map((axis) => times(sizeOf(x), axis));
  const lift = (z: Vector): Vector => axes.reduce((sum, axis, i) => along(sum, z[i], axis), x);
  return {
    value: (z) => objective.value(lift(z)),
    gradient: (z) => transform(axes, objective.gradient(lift(z))),
    hessian(z): Vector[] {
      const hessian = objective.hessian(lift(z));
      return axes.map((axis) => transform(axes, transform(hessian, axis)));
    },
  };
}
