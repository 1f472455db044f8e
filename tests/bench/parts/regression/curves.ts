import { range } from '../../../../src/core/arrays';
import { createRandom, randomNormal } from '../../../../src/core/random';
import type { Bench } from '../../harness/bench';
import { bundled } from '../../harness/bundled';
import { withFiles } from '../../harness/folder';
import { median, ratioTo, share } from '../../harness/measurement';
import { python } from '../../harness/python';

const FORMULA = 'y = h*exp(-(x - m)^2/(2*w^2)) + b';
const START = { h: 2.5, m: 42, w: 10, b: 0.8 };
const CURVES = 280;

function peak(rows: number) {
  const random = createRandom(1, 'peak');
  const lines = range(rows).map((i) => {
    const x = (100 * i) / rows;
    return [x, 3 * Math.exp(-((x - 40) ** 2) / 128) + 1 + 0.1 * randomNormal(random)].join();
  });
  return ['x,y', ...lines].join('\n');
}

export default async function benchCurves(bench: Bench) {
  const fitAlone = await bundled('curve-alone');
  await withFiles((save) => {
    const [small, large] = [100, 100_000].map((rows) => save(`${rows}.csv`, peak(rows)));
    const ours = fitAlone(
      small,
      large,
      JSON.stringify({ formula: FORMULA, starts: Object.entries(START) }),
      CURVES,
    );
    const [scipy] = python(
      'tests/bench/processes/curve-fit.py',
      small,
      ...Object.values(START).map(String),
    );
    bench.judge('simulated curves fitted with no start', share(ours.reached), 'higher', {
      target: 95,
    });
    bench.show('curve_fit from a start', scipy.ms, 'ms');
    bench.judge('from that start, against curve_fit', ratioTo(ours.started, scipy.ms), 'lower', {
      target: 1,
    });
    bench.judge(
      'with no start, against curve_fit from one',
      ratioTo(ours.unstarted, scipy.ms),
      'lower',
      { target: 200 },
    );
    bench.show('100,000 rows with no start', median(ours.large), 'ms');
  });
}
