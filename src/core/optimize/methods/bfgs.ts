// Nocedal and Wright, Numerical Optimization, 2nd edition, algorithm 6.1.
import { dot, largestMagnitude, minus, norm, times, transform, type Vector } from '../../vectors';
import { evaluate, lineSearch } from '../line-search';
import type { Iterates, Method, MethodSettings, Objective } from '../method';

const TOLERANCE = 1e-5;

/** Equation 6.17 multiplied out, for the step s and the change in gradient y. */
function updated(inverse: Vector[], s: Vector, y: Vector): Vector[] {
  const rho = 1 / dot(y, s);
  if (!(rho > 0 && rho < Infinity)) return inverse;
  const hy = transform(inverse, y);
  const stretch = rho * (1 + rho * dot(y, hy));
  return inverse.map((row, i) =>
    row.map((h, j) => h + stretch * s[i] * s[j] - rho * (hy[i] * s[j] + s[i] * hy[j])),
  );
}

function* iterate(objective: Objective, start: Vector, { tolerance }: MethodSettings): Iterates {
  let point = evaluate(objective, start);
  let inverse = start.map((_, i) => start.map((__, j) => Number(i === j)));
  // Makes the first trial step about one unit long.
  let lastDrop = norm(point.gradient) / 2;
  yield { x: point.x, value: point.value, move: 'Start' };
  for (;;) {
    if (!point.gradient.every(Number.isFinite)) return 'not-a-number';
    if (largestMagnitude(point.gradient) <= (tolerance ?? TOLERANCE)) return 'converged';
    const direction = times(-1, transform(inverse, point.gradient));
    // Equation 3.60: expect to fall as far as last time.
    const firstStep = Math.min(1, (2.02 * lastDrop) / -dot(point.gradient, direction)) || 1;
    const { found, trials } = lineSearch(objective, point, direction, firstStep);
    if (!found) return 'line-search-failed';
    yield { x: found.x, value: found.value, move: 'Quasi-Newton step', trials, model: { inverse } };
    inverse = updated(inverse, minus(found.x, point.x), minus(found.gradient, point.gradient));
    lastDrop = point.value - found.value;
    point = found;
  }
}

export const bfgs: Method = {
  name: 'BFGS',
  summary: 'Learns the curvature from the gradients it has seen.',
  rescales: true,
  iterate,
};
