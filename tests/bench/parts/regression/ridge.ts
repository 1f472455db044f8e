import { nistDigits } from '../../../support/nist';
import { hasShared, SHARED_IS_ABSENT } from '../../../support/shared-data';
import type { Bench } from '../../harness/bench';
import { bundled } from '../../harness/bundled';
import { withFiles } from '../../harness/folder';
import { fixed, peakMemory, ratioTo } from '../../harness/measurement';
import { python } from '../../harness/python';

export default async function benchRidge(bench: Bench) {
  const fitAlone = await bundled('ridge-alone');
  let times, peers;
  await withFiles((save) => {
    const file = save('table.bin', '');
    times = [fitAlone(100_000, 'ridge'), fitAlone(100_000, 'lasso', file)];
    peers = python('tests/bench/processes/ridge-cv.py', file);
  });
  for (const [i, [penalty, rival, most]] of (
    [
      ['ridge', 'RidgeCV', 0.5],
      ['lasso', 'LassoCV', 1],
    ] as const
  ).entries()) {
    const small = times[i];
    bench.show(`${penalty}: 100,000 × 20, with 100 held-out errors`, small.ms, 'ms');
    bench.judge(`${penalty}: time against ${rival}`, ratioTo(small.times, peers[i].ms), 'lower', {
      target: most,
    });
    const large = fitAlone(1_000_000, penalty);
    bench.judge(`${penalty}: a million rows`, large.loops, 'lower', { unit: 'loops' });
    bench.show(`${penalty}: the same, against 100,000`, large.ms / small.ms, '×', ['≤', 12]);
    bench.judge(`${penalty}: its memory, table included`, peakMemory(large.megabytes), 'lower', {
      unit: 'MB',
    });
    bench.show(`${penalty}: the same, against 100,000`, large.megabytes / small.megabytes, '×', [
      '≤',
      12,
    ]);
  }
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  for (const { name, digits, rival } of nistDigits())
    bench.judge(`NIST ${name} (best rival ${rival})`, fixed(digits, 0.5), 'higher', {
      unit: 'digits',
      target: Number((rival - 1).toFixed(1)),
    });
}
