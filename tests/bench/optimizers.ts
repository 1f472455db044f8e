import { METHODS } from '../../src/core/optimize/methods';
import { rosenbrock } from '../../src/core/optimize/problems/rosenbrock';
import { run } from '../support/optimizers';
import { sharedPath } from '../support/shared-data';
import { medianTime, python, report } from './report';

const RUNS = 500;

export function benchOptimizers() {
  for (const { problem, method, ms, counts } of python(sharedPath('baselines/optimizers.py'))) {
    if (problem !== 'rosenbrock') continue;
    const { name } = METHODS[method];
    const ours =
      medianTime(() => Array.from({ length: RUNS }, () => run(rosenbrock, method))) / RUNS;
    report(`${name}: speed against SciPy (${ms} ms)`, ms / ours, '×', ['≥', 10]);
    report(`${name}: evaluations (SciPy ${counts[1]})`, run(rosenbrock, method).counts.values, '', [
      '≤',
      1.25 * counts[1],
    ]);
  }
}
