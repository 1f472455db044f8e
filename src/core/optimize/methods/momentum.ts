// Polyak's heavy ball (1964).
import type { Method } from '../method';
import { gradientDescent } from './gradient-descent';

export const momentum: Method = {
  name: 'Momentum',
  summary: 'Steps downhill, and adds a share β of the step before.',
  iterate: (objective, start, settings) =>
    gradientDescent.iterate(objective, start, {
      ...settings,
      stepSize: settings.momentumStep ?? settings.stepSize,
      momentum: settings.beta,
    }),
};
