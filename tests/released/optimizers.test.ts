import { expect, test } from 'vitest';
import { createProblem } from '../../src/core/model/problems';
import { cautiousStepSize } from '../../src/core/optimize/step-size';
import { run } from '../support/optimizers';
import { OPTIMIZER_RUNS_V2 } from '../support/released';
import { chapterFit } from '../support/tables';
import { settingsOf } from './command';

test.each(OPTIMIZER_RUNS_V2)('$link repeats its runs', ({ link, ends }) => {
  const settings = settingsOf(link);
  const number = (name: string) => (name in settings ? Number(settings[name]) : null);
  const problem = createProblem({
    id: settings.problem,
    formula: settings.formula,
    fit: settings.problem === 'ridge' && chapterFit(),
    lambda: number('lambda'),
  });
  const start = settings.start?.split(',').map(Number) ?? problem.start;
  for (const [method, [objective, evaluations, reason]] of Object.entries(ends)) {
    const end = run(problem, method, start, {
      tolerance: number('tolerance'),
      stepSize: number('step-size') ?? cautiousStepSize(problem, start),
      momentum: number('momentum'),
      learningRate: number('learning-rate'),
      mostIterations: number('iterations'),
    });
    // These two were charged for a value at each iterate, which they never used.
    const values = ['gradient-descent', 'adam'].includes(method)
      ? end.iterations + 1
      : end.counts.values;
    expect([method, values, end.reason]).toEqual([method, evaluations, reason]);
    // These are Chromium's figures, and engines round powers differently.
    expect(Math.abs(end.value - objective), method).toBeLessThan(
      1e-9 * Math.abs(objective) + 1e-18,
    );
  }
});
