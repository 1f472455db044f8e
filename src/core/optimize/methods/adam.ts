// Kingma and Ba, Adam: A Method for Stochastic Optimization (2015), algorithm 1.
import { largestMagnitude, times, type Vector } from '../../vectors';
import type { Iterates, Method, MethodSettings, Objective } from '../method';

const TOLERANCE = 1e-5;
const [BETA_1, BETA_2, EPSILON] = [0.9, 0.999, 1e-8];

function* iterate(
  objective: Objective,
  start: Vector,
  { learningRate, tolerance }: MethodSettings,
): Iterates {
  const [m, v] = [times(0, start), times(0, start)];
  for (let x = start, t = 1; ; t++) {
    yield { x, move: t === 1 ? 'Start' : 'Adam step' };
    const g = objective.gradient(x);
    if (!g.every(Number.isFinite)) return 'not-a-number';
    if (largestMagnitude(g) <= (tolerance ?? TOLERANCE)) return 'converged';
    const [mBias, vBias] = [1 - BETA_1 ** t, 1 - BETA_2 ** t];
    x = x.map((value, i) => {
      m[i] = BETA_1 * m[i] + (1 - BETA_1) * g[i];
      v[i] = BETA_2 * v[i] + (1 - BETA_2) * g[i] * g[i];
      return value - (learningRate * (m[i] / mBias)) / (Math.sqrt(v[i] / vBias) + EPSILON);
    });
  }
}

export const adam: Method = {
  name: 'Adam',
  summary: 'Sizes each variable’s step by its recent gradients.',
  iterate,
};
