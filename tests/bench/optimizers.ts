import { METHODS } from '../../src/core/optimize/methods';
import { sharedPath } from '../support/shared-data';
import { bundled } from './bundled';
import { python, report } from './report';

export async function benchOptimizers() {
  const runAlone = await bundled('optimizers-alone');
  for (const { problem, method, ms, counts } of python(sharedPath('baselines/optimizers.py'))) {
    if (problem !== 'rosenbrock') continue;
    const [{ name }, ours] = [METHODS[method], runAlone(method)];
    report(`${name}: speed against SciPy (${ms} ms)`, ms / ours.ms, '×', ['≥', 50]);
    report(`${name}: evaluations`, ours.evaluations, '', ['≤', counts[1]]);
  }
}
