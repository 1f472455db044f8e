// Fits a table of the given number of rows in a process of its own, so that its memory can be read.
import { writeFileSync } from 'node:fs';
import { range } from '../../../src/core/arrays';
import { createRandom } from '../../../src/core/random';
import { rowsOfBlocks } from '../../../src/core/model/fit/folds';
import { foldsOfRows } from '../../../src/core/model/validation/splits/folds';
import { fitOf, tableOfColumns } from '../../support/tables';
import { peakMegabytes } from '../harness/peak-memory.js';
import { timed } from '../harness/timing';

const rows = Number(process.argv[2]);
const before = process.memoryUsage().rss;
const random = createRandom(1, 'table');
const names = [...range(20).map((i) => `x${i}`), 'y'];
const table = tableOfColumns(
  Object.fromEntries(names.map((name) => [name, new Float64Array(rows).map(random)])),
);
const lasso = () => fitOf(table, { penalty: 'lasso' });
const time = timed(process.argv[3] === 'lasso' ? lasso : () => fitOf(table), rows > 1e5 ? 3 : 5);
const megabytes = peakMegabytes() - before / 1e6;
// The baseline is given this very table, with its folds and λs.
if (process.argv[4]) {
  const folds = new Float64Array(rows);
  rowsOfBlocks(foldsOfRows(rows)).forEach((fold, i) => fold.forEach((row) => (folds[row] = i)));
  const lambdas = Float64Array.from(lasso().path.slice(1), ({ lambda }) => lambda);
  writeFileSync(
    process.argv[4],
    Buffer.concat(
      [lambdas, folds, ...table.columns.map(({ values }) => values)].map(({ buffer }) =>
        Buffer.from(buffer),
      ),
    ),
  );
}
console.log(JSON.stringify({ ...time, megabytes }));
