import { levenbergMarquardt as points } from '../least-squares/levenberg-marquardt';
import type { Iterates, Method, MethodSettings, Objective } from '../method';
import type { Vector } from '../../vectors';

const TOLERANCE = 1e-12;

function* iterate({ squares }: Objective, start: Vector, { tolerance }: MethodSettings): Iterates {
  if (!squares) throw new Error('Levenberg-Marquardt needs a sum of squares.');
  const run = points(squares, start, { tolerance: tolerance ?? TOLERANCE });
  for (let move = 'Start'; ; move = 'Damped Gauss-Newton step') {
    const next = run.next();
    if (next.done) return next.value ? 'converged' : 'not-a-number';
    yield { x: next.value.x, value: next.value.sse, move };
  }
}

export const levenbergMarquardt: Method = {
  name: 'Levenberg-Marquardt',
  summary:
    'Fits the residuals by a straight line in the parameters, and shortens the step where that fails.',
  needsSquares: true,
  iterate,
};
