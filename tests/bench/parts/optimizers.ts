import { METHODS } from '../../../src/core/optimize/methods';
import { hasShared, SHARED_IS_ABSENT, sharedPath } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { bundled } from '../harness/bundled';
import { fixed, ratioTo } from '../harness/measurement';
import { python } from '../harness/python';

export default async function benchOptimizers(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const runAlone = await bundled('optimizers-alone');
  for (const { problem, method, ms, counts } of python(sharedPath('baselines/optimizers.py'))) {
    if (problem !== 'rosenbrock') continue;
    const [{ name }, ours] = [METHODS[method], runAlone(method)];
    const speed = ratioTo(
      ours.times.map((time) => ms / time),
      1,
    );
    bench.judge(`${name}: speed against SciPy`, speed, 'higher', { target: 50 });
    bench.judge(`${name}: evaluations`, fixed(ours.evaluations), 'lower', { target: counts[1] });
  }
}
