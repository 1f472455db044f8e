import { expect, test } from 'vitest';
import { solveAt } from '../../src/core/model/fit/solve';
import { RIDGE } from '../support/chapter';
import { expectClose } from '../support/expect';
import { workbook } from '../support/workbook';
import { expectIdle, fileOnDisk, makeStores, textFile, when } from '../support/stores';

const LINE = 'a,y\n1,3\n2,5\n3,7';
const PLANE = 'a,b,y\n0,0,0\n1,0,2\n0,1,3\n1,1,9';
const LARGE = `a,y\n${'$1,3\n$2,5\n$3,7\n'.repeat(20_000)}`;

function setUp(inputs = {}) {
  const { settings, workers, ridge } = makeStores(inputs);
  const { table } = ridge;
  const settled = () => when(table, ({ isStale, opening }) => !isStale && !opening);
  async function coefficients(lambda = 0) {
    const { fit, failure } = await settled();
    expect(failure).toBeUndefined();
    return [...solveAt(fit, fit.sample.predictors, lambda).coefficients];
  }
  /** Resolves once the worker is part of the way through the file. */
  function openLarge() {
    void table.open(textFile(LARGE, 'large.csv'));
    return when(table, ({ progress }) => progress?.share > 0);
  }
  const leave = ridge.activate();
  return { settings, workers, ridge, table, settled, coefficients, openLarge, leave };
}

test('the book’s table gives the chapter’s values, and λ needs no new fit', async () => {
  const { settings, workers, table, coefficients } = setUp({ data: 'chapter' });
  for (const { lambda, coefficients: expected } of RIDGE) {
    settings.change({ lambda });
    expectClose(await coefficients(lambda), expected, 1e-7);
  }
  await when(table, ({ refits }) => refits.length > 0);
  expect(workers.started).toEqual(['fit']);
});

test('an ambiguous table is asked about, and a bad file leaves it in place', async () => {
  const { settings, table, settled, coefficients } = setUp();
  await table.open(textFile('x;y\n1;1,500\n2;2,000\n3;2,500'));
  expect((await settled()).failure.kind).toBe('decimal');
  table.reread(settings.getState().tableFile, { decimal: 'comma' });
  expectClose(await coefficients(), [1, 0.5], 1e-9);
  for (const [contents, cause] of [
    ['', 'empty'],
    ['\0\x01\x02\0\0\x03\x04', 'binary'],
  ]) {
    await table.open(textFile(contents, 'bad.csv'));
    expect((await settled()).refusal).toMatch(new RegExp(`^bad.csv was not loaded\\. .*${cause}`));
    expect(settings.getState().tableFile.name).toBe('mine.csv');
    expectClose(await coefficients(), [1, 0.5], 1e-9);
  }
});

test('each table keeps its own model', async () => {
  const { settings, table, settled } = setUp();
  await table.open(textFile(PLANE));
  await settled();
  const own = { y: 'b', x: ['y'], lambda: 3, penalty: 'lasso', standardize: true };
  settings.change(own);
  table.choose('diabetes');
  expect((await settled()).fit.choice.response).toBe('progression');
  settings.change({ x: ['bmi'], lambda: 7 });
  table.choose('chapter');
  expect(settings.getState()).toMatchObject({ x: null, lambda: 1 });
  table.choose('own');
  expect(settings.getState()).toMatchObject(own);
  expect((await settled()).fit.choice).toMatchObject({ response: 'b', predictors: ['y'] });
  table.choose('diabetes');
  expect(settings.getState()).toMatchObject({ y: null, x: ['bmi'], lambda: 7 });
});

test('a new table starts with a fresh model, unless a link brought one for it', async () => {
  const { settings, table, settled } = setUp({ data: 'own', y: 'b', lambda: 3 });
  expect((await settled()).failure.message).toContain('someone’s own table');
  await table.open(textFile(PLANE));
  expect((await settled()).fit.choice.response).toBe('b');
  await table.open(textFile(LINE));
  expect((await settled()).fit.choice.response).toBe('y');
  expect(settings.getState().lambda).toBe(0);
});

test('a table outlasts its file being saved again', async () => {
  const { settings, table, settled, coefficients } = setUp();
  const { file, saveAgain } = await fileOnDisk(LINE);
  await table.open(file);
  await settled();
  await saveAgain();
  // The worker holds one table, so it must now read the user's anew.
  table.choose('longley');
  await settled();
  table.choose('own');
  expectClose(await coefficients(), [1, 2], 1e-9);

  await table.open(file);
  expect((await settled()).refusal).toContain('open it again');
  expect(await settings.getState().tableFile.blob.text()).toBe(LINE);
});

test('a click on Lasso while a table is being read applies to that table', async () => {
  const { settings, settled, openLarge } = setUp();
  await openLarge();
  settings.change({ penalty: 'lasso' });
  const { fit } = await settled();
  expect(settings.getState().tableFile.name).toBe('large.csv');
  expect([fit.rows, fit.choice.penalty]).toEqual([60_000, 'lasso']);
});

test('choosing an example while a table is being read says that it was dropped', async () => {
  const { table, settled } = setUp();
  await table.open(textFile(LINE));
  table.choose('longley');
  const { fit, refusal } = await settled();
  expect(refusal).toMatch(/^mine.csv was not loaded/);
  expect(fit.rows).toBe(16);
});

test('cancelling a read leaves the table before it, with what was chosen meanwhile', async () => {
  const { settings, table, settled, openLarge } = setUp({ data: 'longley' });
  await settled();
  await openLarge();
  settings.change({ penalty: 'lasso' });
  table.cancel();
  const { fit, progress } = await settled();
  expect([fit.rows, fit.choice.penalty, progress]).toEqual([16, 'lasso', undefined]);
  expect(settings.getState().tableFile).toBeNull();
  table.choose('diabetes');
  expect((await settled()).fit.rows).toBe(442);
});

test('of two files opened together, the later is taken', async () => {
  const { settings, table, settled } = setUp();
  await Promise.all([table.open(textFile(LINE, 'first')), table.open(textFile(PLANE, 'second'))]);
  expect((await settled()).fit.rows).toBe(4);
  expect(settings.getState().tableFile.name).toBe('second');
});

test('a read pauses behind another view, and then goes on', async () => {
  const { workers, ridge, table, settled, openLarge, leave } = setUp();
  await openLarge();
  leave();
  await expectIdle(workers);
  expect(table.getState().opening.name).toBe('large.csv');
  ridge.activate();
  expect((await settled()).fit.rows).toBe(60_000);
  expect(workers.started.filter((job) => job === 'table')).toHaveLength(1);
});

test('a worker that dies gives a fault, and a retry the fit', async () => {
  const { workers, table, settled } = setUp({ data: 'chapter' });
  await when(table, (state) => state.table);
  workers.crash('fit');
  expect((await settled()).failure).toEqual({ kind: 'fault', message: 'It crashed.' });
  table.retry();
  expect((await settled()).fit.rows).toBe(10_000);
});

test('a second table is predicted, a bad one refused, and the worker freed', async () => {
  const { workers, ridge, table, settled } = setUp();
  await table.open(textFile(LINE));
  const { fit } = await settled();
  const { predictors } = fit.sample;
  const model = { decomposed: fit, predictors, solution: solveAt(fit, predictors, 0) };
  const predict = (text) =>
    ridge.predictor.predict(textFile(text), {
      fitted: { model, response: 'y' },
      format: {},
      answers: {},
    });

  const { csv, remarks } = (await predict('name,a\nx,10\nz,')).predicted;
  const [, row] = (await csv.text()).split('\r\n');
  expect(Number(row.split(',').at(-1))).toBeCloseTo(21, 9);
  expect(remarks.join()).toContain('line 3: a is missing');
  await expect.poll(() => workers.alive.size).toBe(1);
  expect((await predict('name,b\nx,10')).failure.message).toContain('“a”');

  void predict('a\n1');
  ridge.predictor.cancel();
  await expectIdle(workers);
  expect(workers.started.filter((job) => job === 'predict')).toHaveLength(2);
});

const SHOPS = 'shop,ads,y\nA,1,5\nB,2,6\nA,,9\nB,4,13\nA,5,6\nB,6,10\nA,7,11';

test('a new table opens on the automatic model, at the best λ until the user moves it', async () => {
  const { settings, table, settled } = setUp();
  const bestOf = ({ fit }) => fit.path[fit.best].lambda;
  await table.open(textFile(SHOPS));
  const first = await settled();
  expect(first.fit).toMatchObject({ rows: 7, terms: ['shop=B', 'ads'] });
  expect(settings.getState().lambda).toBe(bestOf(first));
  table.amend({ missing: 'drop' });
  const second = await settled();
  expect(bestOf(second)).not.toBe(bestOf(first));
  expect(settings.getState().lambda).toBe(bestOf(second));
  settings.change({ lambda: 123 });
  table.amend({ omit: [2] });
  expect((await settled()).fit.rows).toBe(5);
  expect(settings.getState().lambda).toBe(123);
});

test('a table whose model an earlier release chose does not turn automatic', async () => {
  const { settings, table, settled } = setUp({ data: 'own', lambda: 0 });
  await settled();
  await table.open(textFile(SHOPS));
  await settled();
  table.choose('diabetes');
  table.choose('own');
  const { fit } = await settled();
  expect(fit).toMatchObject({ rows: 6, terms: ['ads'], choice: { standardize: false } });
  expect(settings.getState().lambda).toBe(0);
});

test('a sheet’s model is there again after a visit to another sheet', async () => {
  const { settings, table, settled } = setUp();
  const rows = [
    [1, 5, 3],
    [2, 3, 5],
    [3, 8, 8],
    [4, 1, 8],
  ];
  const book = workbook({ First: [['a', 'b', 'y'], ...rows], Second: [['c', 'd', 'z'], ...rows] });
  await table.open(new File([book], 'book.xlsx'));
  await settled();
  settings.change({ x: ['b'] });
  await settled();
  for (const [sheet, predictors] of [
    ['Second', ['c', 'd']],
    ['First', ['b']],
  ]) {
    table.reread(settings.getState().tableFile, { sheet });
    expect((await settled()).fit.choice.predictors).toEqual(predictors);
  }
});
