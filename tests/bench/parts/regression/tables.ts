import { range } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import { FIRST_RELEASE, SECOND_RELEASE } from '../../../support/release-builds';
import { COMMAND } from '../../../support/server';
import { workbook } from '../../../support/workbook';
import type { Bench } from '../../harness/bench';
import { runCommand } from '../../harness/command';
import { withFiles } from '../../harness/folder';
import { median, ratio } from '../../harness/measurement';
import { inTurns } from '../../harness/timing';

/** The whole command, which on three predictors is nearly all reading. */
const fit = (command: string, file: string) => () => runCommand(command, ['fit', file, '--y', 'y']);

const ratioOf = (field: 'ms' | 'megabytes', ours, baseline) =>
  ratio(
    ours.map((round) => round[field]),
    baseline.map((round) => round[field]),
  );

export default function benchTables(bench: Bench) {
  const [csvRows, sheetRows] = bench.size([1_000_000, 30_000], [100_000, 5_000]);
  const random = createRandom(1, 'table');
  const rows = (count) => [
    ['a', 'b', 'c', 'y'],
    ...range(count).map(() => range(4).map(() => Math.round(1e6 * random()) / 1e4)),
  ];
  withFiles((saved) => {
    const csv = saved('plain.csv', rows(csvRows).join('\n'));
    for (const commit of bench.size([FIRST_RELEASE, SECOND_RELEASE], [SECOND_RELEASE])) {
      const release = bench.release(commit);
      if (!release) continue;
      const [ours, theirs] = inTurns(3, fit(COMMAND, csv), fit(release.command, csv));
      bench.show(`A CSV of ${csvRows} rows`, median(ours.map(({ ms }) => ms)), 'ms');
      bench.judge(`A CSV: time against ${commit}`, ratioOf('ms', ours, theirs), 'lower', {
        target: 1.1,
      });
    }
    const [small, large] = inTurns(
      3,
      ...[sheetRows, 10 * sheetRows].map((count) =>
        fit(COMMAND, saved(`${count}.xlsx`, workbook({ Data: rows(count) }))),
      ),
    );
    const name = `A workbook of ${10 * sheetRows} rows against ${sheetRows}`;
    bench.judge(`${name}: time`, ratioOf('ms', large, small), 'lower', { target: 12 });
    bench.judge(`${name}: memory`, ratioOf('megabytes', large, small), 'lower', { target: 12 });
  });
}
