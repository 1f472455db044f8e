import { extent } from '../arrays';
import type { Vector } from '../vectors';
import type { Iterates, Method, MethodSettings, Objective } from './method';

/** The name of the move with which a rescaled run begins. */
export const RESTART = 'Rescale and restart';

/** Curvatures so far apart leave the gentler variable fewer than half of the digits. */
const BAD_RATIO = 1e8;

export function isBadlyScaled(objective: Objective, x: Vector): boolean {
  const [least, most] = extent(
    objective
      .hessian(x)
      .map((row, i) => row[i])
      .filter((curvature) => curvature > 0),
  );
  return most > BAD_RATIO * least;
}

/** Runs a method in variables that each have unit curvature at the start, as differences of gradients show it. */
export function* rescaled(
  method: Method,
  objective: Objective,
  start: Vector,
  settings: MethodSettings,
): Iterates {
  const gradient = objective.gradient(start);
  const units = start.map((value, i) => {
    const step = 1e-4 * (Math.abs(value) || 1);
    const curvature = (objective.gradient(start.with(i, value + step))[i] - gradient[i]) / step;
    return curvature > 0 ? 1 / Math.sqrt(curvature) : 1;
  });
  const stretch = (vector: Vector): Vector => vector.map((value, i) => value * units[i]);
  const stretchBoth = (matrix: Vector[]): Vector[] =>
    matrix.map((row, i) => stretch(row).map((value) => value * units[i]));
  const inner: Objective = {
    value: (z) => objective.value(stretch(z)),
    gradient: (z) => stretch(objective.gradient(stretch(z))),
    hessian: (z) => stretchBoth(objective.hessian(stretch(z))),
  };
  const iterates = method.iterate(
    inner,
    start.map((value, i) => value / units[i]),
    settings,
  );
  for (let next = iterates.next(), isFirst = true; ; next = iterates.next(), isFirst = false) {
    if (next.done) return next.value;
    const { x, value, move, trials, model } = next.value;
    yield {
      x: stretch(x),
      value,
      move: isFirst ? RESTART : move,
      trials: trials?.map(stretch),
      model: typeof model === 'object' ? { inverse: stretchBoth(model.inverse) } : model,
    };
  }
}
