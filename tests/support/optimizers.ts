import { METHODS, type MethodId } from '../../src/core/optimize/methods';
import { minimize, type RunSettings } from '../../src/core/optimize/minimize';
import type { Problem } from '../../src/core/optimize/problem';
import { finish } from '../../src/core/progress';

export const SETTINGS: RunSettings = {
  tolerance: null,
  stepSize: 0.01,
  momentum: 0.9,
  beta: 0.9,
  momentumStep: null,
  learningRate: 0.1,
  mostIterations: 1_000,
};

export const run = (
  problem: Problem,
  method: MethodId,
  start = problem.start,
  settings: Partial<RunSettings> = {},
) => finish(minimize(problem, METHODS[method], start, { ...SETTINGS, ...settings }));
