import { binaryTable, categoryTable } from '../../../support/simulated-tables';
import type { Bench } from '../../harness/bench';
import { bundled } from '../../harness/bundled';
import { withFiles } from '../../harness/folder';
import { ratioTo } from '../../harness/measurement';
import { python } from '../../harness/python';

const KINDS = {
  lasso: { penalty: 'lasso', peer: 'LassoCV' },
  logistic: { penalty: 'ridge', peer: 'LogisticRegressionCV' },
};

const CASES = [
  ['lasso', 400, 'categories', categoryTable],
  ['lasso', 5_000, 'categories', categoryTable],
  ['logistic', 5_000, '15', (rows) => binaryTable(rows, 15)],
  ['logistic', 50_000, '20', (rows) => binaryTable(rows, 20)],
  ['logistic', 5_000, 'categories', (rows) => categoryTable(rows, { isBinary: true })],
] as const;

/** A whole path with its cross-validation, beside scikit-learn's. */
export default async function benchPaths(bench: Bench) {
  const fitAlone = await bundled('path-alone');
  await withFiles((save) => {
    for (const [kind, rows, columns, make] of CASES) {
      const { penalty, peer } = KINDS[kind];
      const terms = save('terms.bin', '');
      const ours = fitAlone(save('table.csv', make(rows)), penalty, terms);
      const [theirs] = python('tests/bench/processes/path-cv.py', kind, String(rows), terms);
      const name = `${kind}, ${rows.toLocaleString('en-US')} × ${columns}`;
      bench.show(`${name} (${ours.terms} terms)`, ours.ms, 'ms');
      bench.show(`${name}: the first fit, compiling included`, ours.first, 'ms');
      bench.judge(`${name}: against ${peer}`, ratioTo(ours.times, theirs.ms), 'lower', {
        target: 1,
      });
    }
  });
}
