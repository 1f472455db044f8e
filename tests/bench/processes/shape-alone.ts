// Times the search for a shape on one CSV, and scores the straight and the chosen fit on another.
import { readFileSync } from 'node:fs';
import { sum } from '../../../src/core/arrays';
import { predictAt } from '../../../src/core/model/fit/predict';
import { solveAt } from '../../../src/core/model/fit/solve';
import { encodeRow, inputsOf } from '../../../src/core/model/prediction/new-row';
import { betterShape } from '../../../src/core/model/shape/fit';
import { additionName } from '../../../src/core/model/terms/addition';
import { completeChoice } from '../../../src/core/model/terms/auto/choice';
import { buildDesign } from '../../../src/core/model/terms/design';
import { fitDesign, type Fit } from '../../../src/core/model/validation/fit';
import { varianceOf } from '../../../src/core/model/validation/path';
import { finish } from '../../../src/core/progress';
import Papa from 'papaparse';
import { tableOf } from '../../support/tables';
import { timed } from '../harness/timing';

const [fitted, kept, rounds] = process.argv.slice(2);
const table = tableOf(readFileSync(fitted));
const { choice } = completeChoice(table, { auto: true, response: 'y' });
const design = buildDesign(table, choice);
const linear = finish(fitDesign(design, choice));
let curved: Fit | undefined;
const { times, ms } = timed(
  () => (curved = finish(betterShape({ ...design }, linear))),
  Number(rounds),
);

const rows = Papa.parse<Record<string, string>>(readFileSync(kept, 'utf8').trim(), {
  header: true,
}).data;
function r2(fit: Fit) {
  const { predictors } = fit.sample;
  const [solution, inputs] = [
    solveAt(fit, predictors, fit.path[fit.best].lambda),
    inputsOf(predictors),
  ];
  const errors = rows.map((cells) => {
    const { row } = encodeRow(predictors, inputs, ({ name }) => ({
      cell: cells[name],
      value: Number(cells[name]),
    }));
    return (Number(cells.y) - predictAt(fit, solution, row!)[0]) ** 2;
  });
  return 1 - sum(errors) / rows.length / varianceOf(Float64Array.from(rows, ({ y }) => Number(y)));
}
const additions = curved?.choice.additions?.map(additionName) ?? [];
console.log(
  JSON.stringify({ times, ms, additions, linear: r2(linear), chosen: r2(curved ?? linear) }),
);
