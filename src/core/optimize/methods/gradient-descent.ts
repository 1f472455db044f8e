import { along, largestMagnitude, times, type Vector } from '../../vectors';
import type { Iterates, Method, MethodSettings, Objective } from '../method';

const TOLERANCE = 1e-5;

function* iterate(objective: Objective, start: Vector, settings: MethodSettings): Iterates {
  const { stepSize, momentum, tolerance } = settings;
  let velocity = times(0, start);
  for (let x = start, move = 'Start'; ; x = along(x, 1, velocity), move = 'Gradient step') {
    yield { x, move };
    const gradient = objective.gradient(x);
    if (!gradient.every(Number.isFinite)) return 'not-a-number';
    if (largestMagnitude(gradient) <= (tolerance ?? TOLERANCE)) return 'converged';
    velocity = along(times(momentum, velocity), -stepSize, gradient);
  }
}

export const gradientDescent: Method = {
  name: 'Gradient descent',
  summary: 'Takes fixed steps straight downhill, with no momentum unless it is given some.',
  iterate,
};
