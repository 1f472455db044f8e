// Fits simulated curves with no start, and times the fit of a CSV with and without one.
import { readFileSync } from 'node:fs';
import { range } from '../../../src/core/arrays';
import { fitCurve } from '../../../src/core/model/curve/fit';
import { prepareCurve, type CurveRequest } from '../../../src/core/model/curve/problem';
import { finish } from '../../../src/core/progress';
import { everydayCurve } from '../../support/everyday-curves';
import { tableOf, tableOfColumns } from '../../support/tables';
import { timed } from '../harness/timing';

const [small, large, json, count] = process.argv.slice(2);
const { formula, starts }: CurveRequest = JSON.parse(json);
const fit = (table, request: CurveRequest) => finish(fitCurve(prepareCurve(table, request)));

const reached = range(Number(count)).map((i) => {
  const { x, y, truthSse, ...request } = everydayCurve(1_000 + i);
  return fit(tableOfColumns({ x, y }), request).sse <= truthSse;
});
function each(file: string, request: CurveRequest, repeats: number) {
  const table = tableOf(readFileSync(file));
  return timed(() => range(repeats).forEach(() => fit(table, request))).times.map(
    (ms) => ms / repeats,
  );
}
const [started, unstarted] = [each(small, { formula, starts }, 500), each(small, { formula }, 5)];
console.log(JSON.stringify({ reached, started, unstarted, large: each(large, { formula }, 1) }));
