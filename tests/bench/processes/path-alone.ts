// Times the first model of a CSV, from its terms to its cross-validated path, and saves those terms for a peer.
import { readFileSync, writeFileSync } from 'node:fs';
import { completeChoice } from '../../../src/core/model/terms/auto/choice';
import { buildDesign } from '../../../src/core/model/terms/design';
import type { Penalty } from '../../../src/core/model/terms/model-choice';
import { fitDesign } from '../../../src/core/model/validation/fit';
import { foldsOfRows } from '../../../src/core/model/validation/splits/folds';
import { finish } from '../../../src/core/progress';
import { tableOf } from '../../support/tables';
import { timed } from '../harness/timing';

const [csv, penalty, saved] = process.argv.slice(2);
const table = tableOf(readFileSync(csv));
const { choice } = completeChoice(table, {
  auto: true,
  response: 'y',
  penalty: penalty as Penalty,
});
const design = buildDesign(table, choice);
// A copy, so that no round finds what an earlier one cached.
const fit = () => finish(fitDesign({ ...design }, choice));
const first = timed(fit, 1).ms;
fit();
const { times, ms } = timed(fit);
const { response, predictors } = design;
const columns = [
  foldsOfRows(response.length).blockOf,
  response,
  ...predictors.map(({ values }) => values),
];
writeFileSync(
  saved,
  Buffer.concat(columns.map((column) => Buffer.from(Float64Array.from(column).buffer))),
);
console.log(JSON.stringify({ times, ms, first, terms: predictors.length }));
