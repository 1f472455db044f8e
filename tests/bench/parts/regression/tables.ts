import { range } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import { workbook } from '../../../support/workbook';
import type { Bench } from '../../harness/bench';
import { runCommand } from '../../harness/command';
import { withFiles } from '../../harness/folder';
import { median, ratio } from '../../harness/measurement';
import { python } from '../../harness/python';
import { inTurns } from '../../harness/timing';

const CSV_ROWS = 1_000_000;
const SHEET_ROWS = 30_000;

/** The whole command, which on three predictors is nearly all reading. */
const fit = (file: string) => () => runCommand(['fit', file, '--y', 'y']);

const ratioOf = (field: 'ms' | 'megabytes', ours, baseline) =>
  ratio(
    ours.map((round) => round[field]),
    baseline.map((round) => round[field]),
  );

export default function benchTables(bench: Bench) {
  const random = createRandom(1, 'table');
  const rows = (count) => [
    ['a', 'b', 'c', 'y'],
    ...range(count).map(() => range(4).map(() => Math.round(1e6 * random()) / 1e4)),
  ];
  return withFiles((saved) => {
    const csv = saved('plain.csv', rows(CSV_ROWS).join('\n'));
    const times = range(3).map(() => fit(csv)().ms);
    const [peer] = python('tests/bench/processes/read-csv.py', csv);
    bench.show(`A CSV of ${CSV_ROWS} rows`, median(times), 'ms');
    bench.judge('A CSV: time against pandas', ratio(times, peer), 'lower', { target: 7.9 });
    const [small, large] = inTurns(
      3,
      ...[SHEET_ROWS, 10 * SHEET_ROWS].map((count) =>
        fit(saved(`${count}.xlsx`, workbook({ Data: rows(count) }))),
      ),
    );
    const name = `A workbook of ${10 * SHEET_ROWS} rows against ${SHEET_ROWS}`;
    bench.judge(`${name}: time`, ratioOf('ms', large, small), 'lower', { target: 12 });
    bench.judge(`${name}: memory`, ratioOf('megabytes', large, small), 'lower', { target: 12 });
  });
}
