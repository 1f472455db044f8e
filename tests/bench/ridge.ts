import { execFileSync } from 'node:child_process';
import { nistDigits } from '../support/nist';
import { hasShared, SHARED_IS_ABSENT } from '../support/shared-data';
import { python, report } from './report';

const fitAlone = (rows: number) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['--import', 'tsx', 'tests/bench/ridge-alone.ts', String(rows)],
      { encoding: 'utf8' },
    ),
  );

export function benchRidge() {
  const [baseline] = python('tests/bench/ridge-cv.py');
  const [small, large] = [100_000, 1_000_000].map(fitAlone);
  report('100,000 × 20 with 100 leave-one-out errors', small.ms, 'ms');
  if (baseline)
    report(`Against RidgeCV (${Math.round(baseline.ms)} ms)`, small.ms / baseline.ms, '×', [
      '≤',
      1,
    ]);
  report(`A million rows: time (${Math.round(large.ms)} ms)`, large.ms / small.ms, '×', ['≤', 12]);
  report(
    `A million rows: memory, table included (${Math.round(large.megabytes)} MB)`,
    large.megabytes / small.megabytes,
    '×',
    ['≤', 12],
  );
  if (!hasShared) return console.log(SHARED_IS_ABSENT);
  for (const { name, digits, rival } of nistDigits()) {
    report(`NIST ${name} (best rival ${rival})`, digits, 'digits', [
      '≥',
      Number((rival - 1).toFixed(1)),
    ]);
  }
}
