import { METHODS } from '../../../src/core/optimize/methods';
import { sharedPath } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { bundled } from '../harness/bundled';
import { fixed } from '../harness/measurement';
import { python } from '../harness/python';

export default async function benchOptimizers(bench: Bench) {
  const runAlone = await bundled('optimizers-alone');
  for (const { problem, method, ms, counts } of python(
    bench,
    sharedPath('baselines/optimizers.py'),
  )) {
    if (problem !== 'rosenbrock') continue;
    const [{ name }, ours] = [METHODS[method], runAlone(method)];
    bench.judge(`${name}: time of 1,000 runs`, ours.loops, 'lower', { unit: 'loops' });
    bench.show(`${name}: speed against SciPy (${ms} ms)`, ms / ours.ms, '×', ['≥', 50]);
    bench.judge(`${name}: evaluations`, fixed(ours.evaluations), 'lower', { target: counts[1] });
  }
}
