// Polyak's heavy ball (1964).
import type { Method } from '../method';
import { gradientDescent } from './gradient-descent';

/** Has a coefficient of its own, so that it can race gradient descent at the same step size. */
export const momentum: Method = {
  name: 'Momentum',
  summary: 'Steps downhill, and adds a share β of the step before.',
  iterate: (objective, start, settings) =>
    gradientDescent.iterate(objective, start, { ...settings, momentum: settings.beta }),
};
