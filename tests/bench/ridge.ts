import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nistDigits } from '../support/nist';
import { hasShared, SHARED_IS_ABSENT } from '../support/shared-data';
import { bundled } from './bundled';
import { python, report } from './report';

export async function benchRidge() {
  const fitAlone = await bundled('ridge-alone');
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-bench-'));
  const file = join(folder, 'table.bin');
  const times = [fitAlone(100_000, 'ridge'), fitAlone(100_000, 'lasso', file)];
  const baselines = python('tests/bench/ridge-cv.py', file);
  rmSync(folder, { recursive: true });
  for (const [i, [penalty, rival, most]] of (
    [
      ['ridge', 'RidgeCV', 0.5],
      ['lasso', 'LassoCV', 1],
    ] as const
  ).entries()) {
    const [small, large, baseline] = [times[i], fitAlone(1_000_000, penalty), baselines[i]];
    report(`${penalty}: 100,000 × 20, with 100 held-out errors`, small.ms, 'ms');
    if (baseline)
      report(
        `${penalty}: against ${rival} (${Math.round(baseline.ms)} ms)`,
        small.ms / baseline.ms,
        '×',
        ['≤', most],
      );
    report(
      `${penalty}: a million rows, time (${Math.round(large.ms)} ms)`,
      large.ms / small.ms,
      '×',
      ['≤', 12],
    );
    report(
      `${penalty}: memory, table included (${Math.round(large.megabytes)} MB)`,
      large.megabytes / small.megabytes,
      '×',
      ['≤', 12],
    );
  }
  if (!hasShared) return console.log(SHARED_IS_ABSENT);
  for (const { name, digits, rival } of nistDigits()) {
    report(`NIST ${name} (best rival ${rival})`, digits, 'digits', [
      '≥',
      Number((rival - 1).toFixed(1)),
    ]);
  }
}
