import { rowModelOf } from '../../../src/core/model/prediction/new-rows';
import { expect, test } from 'vitest';
import { finish } from '../../../src/core/progress';
import { predictTable } from '../../../src/core/model/prediction/predict-table';
import { solveAt } from '../../../src/core/model/fit/solve';
import { openCells } from '../../../src/core/model/table/cells/open';
import { readTable } from '../../../src/core/model/table/read-table';
import { fitOf } from '../../support/tables';
import { workbook } from '../../support/workbook';

const open = (file, answers = {}) => openCells(Buffer.from(file), answers);

async function predict(first, second, { answers = {}, interval = undefined, ...choice } = {}) {
  const table = finish(readTable(await open(first), {}));
  const fit = fitOf(table, { response: 'y', predictors: ['x'], ...choice });
  const { predictors } = fit.sample;
  const model = { decomposed: fit, predictors, solution: solveAt(fit, predictors, 0) };
  const rowModel = rowModelOf({ model, response: 'y', interval });
  const result = finish(
    predictTable(await open(second, answers), rowModel, { format: table.format, answers }),
  );
  return {
    ...result,
    values: result.values.map((value) => Number(value.toFixed(6))),
    lines: [...result.csv()]
      .join('')
      .replace(/\d+\.\d{9,}/g, (number) => String(Number(Number(number).toFixed(6))))
      .split('\r\n')
      .slice(0, -1),
  };
}

const LINE = 'x,y\n1,3\n2,5\n9,19';
const sheet = (...rows) => workbook({ S: rows });
const percent = (value) => ({ value, shown: 'percent' });
const time = (value) => ({ value, shown: 'time' });

test('12% is the same in a workbook and in text, whichever is fitted', async () => {
  const book = sheet(['x', 'y'], [percent(0.01), 102], [percent(0.07), 114], [percent(0.2), 140]);
  for (const first of [book, 'x,y\n1%,102\n7%,114\n20%,140'])
    for (const second of [sheet(['x'], [percent(0.12)], [percent(0.01)]), 'x\n12%\n1%'])
      expect((await predict(first, second)).lines).toEqual(['x,predicted y', '12%,124', '1%,102']);
});

test('a typed time is in the days of a workbook’s', async () => {
  const book = sheet(['x', 'y'], [time(1 / 24), 10], [time(2 / 24), 20], [time(0.5), 120]);
  expect((await predict(book, 'x\n1:30\n6:00:00')).values).toEqual([15, 60]);
});

test('every row comes back in its place, as it was written', async () => {
  const second = 'x,a,a,\n\n1, p ,007,\n,,,\n2,"two\nlines",=1,\n3,q,1.50,z\n4,r,s,t,u';
  expect((await predict(LINE, second)).lines).toEqual([
    'x,a,a,,,note,predicted y',
    ',,,,,,',
    '1," p ",007,,,,3',
    ',,,,,,',
    `2,"two\nlines","'=1",,,,5`,
    '3,q,1.50,z,,,7',
    '4,r,s,t,u,5 cells instead of 4,',
  ]);
  expect((await predict(LINE, sheet(['x'], [1.125], [null], [2]))).lines.slice(1)).toEqual([
    '1.125,3.25',
    ',',
    '2,5',
  ]);
  expect((await predict(LINE, '|x|a|\n|-|-|\n|1|p|\n|2|q|')).values).toEqual([3, 5]);
});

test('a doubt is asked about, or settled as in the fitted table, which is said', async () => {
  const [iso, next] = ['x,y\n2025-01-01,0\n2025-01-11,10\n2025-03-02,60', 'x\n01/02/2025'];
  await expect(predict(iso, next)).rejects.toMatchObject({ of: 'dates' });
  expect((await predict(iso, next, { answers: { dates: 'month-first' } })).values).toEqual([1]);
  const dayFirst = 'x,y\n01/01/2025,0\n21/01/2025,20\n02/03/2025,60';
  expect(await predict(dayFirst, next)).toMatchObject({
    values: [31],
    remarks: [expect.stringContaining('day first')],
  });
  expect((await predict(dayFirst, next, { answers: { dates: 'month-first' } })).values).toEqual([
    1,
  ]);

  await expect(predict(LINE, 'x;a\n1,250;p')).rejects.toMatchObject({ of: 'decimal' });
  expect((await predict('x,y\n1.5,4\n2,5\n9,19', 'x;a\n1,250;0,5')).values).toEqual([3.5]);
  const sheets = workbook({ A: [['x'], [1]], B: [['x'], [2]] });
  expect((await predict(LINE, sheets, { answers: { sheet: 'B' } })).values).toEqual([5]);
});

test('one cell far down settles the spelling of its whole column', async () => {
  const many = (cell) => `${cell};p\n`.repeat(500);
  const numbers = await predict(LINE, `x;a\n${many('1,250')}${many('soon')}${many('?')}1,5;p`);
  expect([numbers.values[0], numbers.values[500], numbers.values.at(-1)]).toEqual([3.5, NaN, 4]);
  const days = 'x,y\n2025-01-01,0\n2025-01-11,10\n2025-03-02,60';
  expect((await predict(days, `x;a\n${many('01/02/2025')}01/13/2025;p`)).values[0]).toBe(1);
  expect((await predict(days, 'x\n20250105')).values).toEqual([4]);
});

test('a logged response and its interval come back in their own units, and fills are marked', async () => {
  const { lines, remarks } = await predict('x,y\n1,2\n2,4\n5,32', 'x,a\n3,p\n,q', {
    as: [['y', 'log']],
    missing: 'fill',
    interval: { level: 0.9, anchors: [{ at: 0, reach: [-Math.LN2, Math.LN2] }] },
  });
  expect(lines).toEqual([
    'x,a,note,predicted y,low (90%),high (90%)',
    '3,p,,8,4,16',
    ',q,"x is missing, and is filled with its median",4,2,8',
  ]);
  expect(remarks).toEqual([expect.stringContaining('filled in for 1 of 2 rows')]);
});
