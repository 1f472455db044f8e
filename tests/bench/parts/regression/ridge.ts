import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nistDigits } from '../../../support/nist';
import { hasShared, SHARED_IS_ABSENT } from '../../../support/shared-data';
import type { Bench } from '../../harness/bench';
import { bundled } from '../../harness/bundled';
import { fixed, peakMemory } from '../../harness/measurement';
import { python } from '../../harness/python';

export default async function benchRidge(bench: Bench) {
  const fitAlone = await bundled('ridge-alone');
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-bench-'));
  const file = join(folder, 'table.bin');
  const times = [fitAlone(100_000, 'ridge'), fitAlone(100_000, 'lasso', file)];
  const baselines = python(bench, 'tests/bench/processes/ridge-cv.py', file);
  rmSync(folder, { recursive: true });
  for (const [i, [penalty, rival, most]] of (
    [
      ['ridge', 'RidgeCV', 0.5],
      ['lasso', 'LassoCV', 1],
    ] as const
  ).entries()) {
    const [small, baseline] = [times[i], baselines[i]];
    bench.judge(`${penalty}: 100,000 × 20, with 100 held-out errors`, small.loops, 'lower', {
      unit: 'loops',
    });
    bench.show(`${penalty}: the same`, small.ms, 'ms');
    if (baseline)
      bench.show(
        `${penalty}: against ${rival} (${Math.round(baseline.ms)} ms)`,
        small.ms / baseline.ms,
        '×',
        ['≤', most],
      );
    if (bench.options.quick) continue;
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
