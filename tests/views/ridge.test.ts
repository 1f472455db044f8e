import { readFileSync } from 'node:fs';
import { createElement as h } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../src/core/arrays';
import { createRandom, randomNormal } from '../../src/core/random';
import RidgeView from '../../src/views/ridge/RidgeView';
import { RIDGE } from '../support/chapter';
import * as page from '../support/dom';
import { makeStores, when } from '../support/stores';
import { CASE_FOLDER, TABLE_CASES } from '../support/table-cases';

const { expectAlert, expectText, fill, numberIn, poll, press, select, textsOf } = page;
const HEADLINE = '[data-testid=headline]';

function open(inputs = {}) {
  const stores = makeStores(inputs);
  page.draw(h(RidgeView, { store: stores.ridge }));
  return stores;
}
const csv = (rows) => rows.map((row) => row.join(',')).join('\n');
const openTable = (contents, name?) => page.pick('Open your table', contents, name);
const slope = () => numberIn('ridge-slope');
const expectSlope = (wanted, digits = 8) => poll(slope).toBeCloseTo(wanted, digits);
const terms = () => textsOf('th[scope=row]');
const lambda = async () => (await page.control('Exact λ')).value;
const dropPenalty = () => fill('Lambda', '0');

test('the box and the slider give the chapter’s values', async () => {
  open({ data: 'chapter', lambda: 1 });
  await expectSlope(RIDGE[1].coefficients[1]);
  await fill('Exact λ', String(RIDGE[2].lambda));
  await expectSlope(RIDGE[2].coefficients[1]);
  expect(numberIn('ridge-intercept')).toBeCloseTo(RIDGE[2].coefficients[0], 6);
  await dropPenalty();
  await poll(lambda).toBe('0');
  await fill('Exact λ', '-3');
  await expectAlert('from 0');
});

test('each example fits, with its best λ one click away', async () => {
  open();
  for (const [name, term] of [
    ['Noisy curve', 'x¹²'],
    ['Diabetes', 'bmi'],
    ['Longley', 'GNP'],
    ['Penguins', 'Species=Gentoo'],
  ]) {
    await press(name);
    await poll(terms).toContain(term);
    await dropPenalty();
    await poll(lambda).toBe('0');
    await press(/^Best λ/);
    await poll(lambda).not.toBe('0');
    expect(textsOf('main')[0]).not.toMatch(/NaN|Infinity/);
  }
  await press(/2 rows left out/);
  await poll(() => textsOf('tr')).toContain('5Body Mass (g) is missing');
});

test('the noise and a new sample change the fit, which its settings then repeat', async () => {
  const { settings } = open();
  await expectText(/noise 0.09 =/);
  await expectText('True curve');
  const first = slope();
  const { sample } = settings.getState();
  await press('New sample');
  await poll(slope).not.toBe(first);
  settings.change({ sample });
  await expectSlope(first);
  await fill(/^Noise/, '0');
  await expectText('variance 0 + noise 0 =');
  await expectSlope(Math.PI, 1);
});

test('the decimal mark can be answered and changed, and a refusal is shown', async () => {
  open();
  await openTable('x;y\n1;1,500\n2;2,000\n3;2,500');
  await expectAlert('“1,500”');
  await press(/^Decimal comma/);
  await expectSlope(0.5);
  await press(/^Columns and model/);
  await select('Decimal mark', 'point');
  await expectSlope(500);
  await openTable('', 'bad.csv');
  await expectAlert('empty');
  expect(slope()).toBeCloseTo(500, 8);
});

test.each(TABLE_CASES.filter(([file]) => !file.startsWith('category')))(
  '%s is read with no setting touched',
  async (file, { rows, coefficients }) => {
    const { ridge } = open({ data: 'longley' });
    await openTable(readFileSync(`${CASE_FOLDER}/${file}`), file);
    const [[name, wanted]] = Object.entries(coefficients);
    await poll(terms).toContain(name);
    await when(ridge.table, ({ isStale, opening }) => !isStale && !opening);
    await dropPenalty();
    await expectSlope(wanted, 7);
    await expectText(new RegExp(`${rows} (of \\d+ )?rows used`), HEADLINE);
  },
);

test('each decision can be undone, and the order of dates is asked for', async () => {
  open();
  await openTable('id,day,y\n7,01/02/2025,1\n8,01/03/2025,2\n9,01/04/2025,3\n,,6');
  await press(/^Month first/);
  await expectSlope(1);
  await press(/^id \(an identifier\)/);
  await poll(terms).toContain('id');
  await press(/^the line of totals/);
  await press(/^Undo: .* filled/);
  await expectAlert('leaves out 1 of 4 rows');
});

/** log(cost) is linear in age and smoking, with noise of 0.2. Ten ages are −99, and line 7 has a wild weight. */
function costs() {
  const random = createRandom(1, 'costs');
  const rows = range(400).map((i) => {
    const [age, smokes] = [20 + (i % 45), i % 4 === 0];
    const cost = Math.exp(6 + 0.03 * age + 1.5 * smokes + 0.2 * randomNormal(random));
    const weight = i === 5 ? 70_000 : 60 + (i % 23);
    return [i % 40 === 1 ? -99 : age, weight, smokes ? 'yes' : 'no', cost.toFixed(2)];
  });
  return csv([['age', 'weight', 'smoker', 'cost'], ...rows]);
}

test('a new table opens at the best λ, and each suggestion is one click to take or undo', async () => {
  open();
  await openTable(costs());
  await poll(() => terms()[1]).toBe('smoker=yes');
  await expectText('Near the best', '.finding');
  await expectText('line 7 decides the fit');
  for (const action of ['Leave it out', 'Take it as missing', 'Fit its logarithm'])
    await press(action);
  await expectText(/399 of 400 rows.*typical error of 1,102/, HEADLINE);
  await expectSlope(0.03, 2);
  await expectText(/^smoker=yes.*± 0\.02/m, 'tr');
  const copy = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  onTestFinished(() => copy.mockRestore());
  await press('Copy as Python, with the table');
  await poll(() => copy.mock.lastCall?.[0]).toMatch(/TABLE = """[^]*y = data\["log\(cost\)"\]/);
  expect(await page.saved('Save as CSV: Coefficients')).toMatch(
    /smoker=yes,.*,no,.*log\(cost\),ridge,.*,399,yes/,
  );
  await press(/^One SE/);
  await expectText('within one standard error', '.finding');

  await press(/^Undo: 10 gaps/);
  await expectText('389 of 400 rows', HEADLINE);
  await press('Undo: 10 incomplete rows dropped');
  await press('Undo: line 7 left out');
  await expectText(/^400 rows/, HEADLINE);

  await press(/^Columns and model/);
  await select(/^weight/, 'left out');
  await poll(terms).not.toContain('weight');
  await select('Response', 'smoker');
  await press(/^Undo: the probability of yes/);
  await expectText('no as 0 and yes as 1');
  await expectText('the fit is linear');
});

test('pure noise is called poor at every λ', async () => {
  const random = createRandom(1, 'noise');
  const names = range(30).map((i) => `c${i}`);
  open();
  await openTable(csv([names, ...range(32).map(() => names.map(() => randomNormal(random)))]));
  await expectText('predicts poorly', '.finding');
  await dropPenalty();
  await poll(() => numberIn('held-out', 'r2')).toBeLessThan(-1);
  await expectText('predicts poorly', '.finding');
  await press(/^Objective and residuals/);
  await expectText(/R² on the training rows0\.[89]/);
});
