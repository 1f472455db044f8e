import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from '../../src/core/arrays';
import { createRandom } from '../../src/core/random';
import { buildRelease1, hasRelease1, NO_RELEASE_1 } from '../support/release-1';
import { COMMAND } from '../support/server';
import { workbook } from '../support/workbook';
import { median, report } from './report';

const PRINT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** The whole command, which on three predictors is nearly all reading. */
function fitted(command: string, file: string) {
  const runs = range(3).map(() => {
    const started = performance.now();
    const output = execFileSync(
      process.execPath,
      ['--import', PRINT_MEMORY, command, 'fit', file, '--y', 'y'],
      { encoding: 'utf8' },
    );
    return [performance.now() - started, Number(output.trim().split('\n').at(-1))];
  });
  return { ms: median(runs.map(([ms]) => ms)), kilobytes: median(runs.map(([, size]) => size)) };
}

export function benchTables() {
  const random = createRandom(1, 'table');
  const rows = (count) => [
    ['a', 'b', 'c', 'y'],
    ...range(count).map(() => range(4).map(() => Math.round(1e6 * random()) / 1e4)),
  ];
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-bench-'));
  const saved = (name, contents) => (
    writeFileSync(join(folder, name), contents),
    join(folder, name)
  );
  try {
    const csv = saved('plain.csv', rows(1_000_000).join('\n'));
    const { ms } = fitted(COMMAND, csv);
    report('A CSV of a million rows', ms, 'ms');
    if (hasRelease1())
      report('Against the first release', ms / fitted(buildRelease1().command, csv).ms, '×', [
        '≤',
        1.1,
      ]);
    else console.log(NO_RELEASE_1);
    const [small, large] = [30_000, 300_000].map((count) =>
      fitted(COMMAND, saved(`${count}.xlsx`, workbook({ Data: rows(count) }))),
    );
    report(
      `A workbook of 300,000 rows against 30,000: time (${Math.round(large.ms)} ms)`,
      large.ms / small.ms,
      '×',
      ['≤', 12],
    );
    report('The same: memory', large.kilobytes / small.kilobytes, '×', ['≤', 12]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
