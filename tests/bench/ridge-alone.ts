// Fits a table of the given number of rows in a process of its own, so that its memory can be read.
import { range } from '../../src/core/arrays';
import { createRandom } from '../../src/core/random';
import { fitOf, tableOfColumns } from '../support/tables';
import { medianTime } from './report';

const rows = Number(process.argv[2]);
const before = process.memoryUsage().rss;
const random = createRandom(1, 'table');
const names = [...range(20).map((i) => `x${i}`), 'y'];
const table = tableOfColumns(
  Object.fromEntries(names.map((name) => [name, new Float64Array(rows).map(random)])),
);
const ms = medianTime(() => fitOf(table));
console.log(
  JSON.stringify({ ms, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6 }),
);
