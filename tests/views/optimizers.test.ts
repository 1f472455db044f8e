import { readFileSync } from 'node:fs';
import { createElement as h } from 'react';
import { expect, test } from 'vitest';
import OptimizersView from '../../src/views/optimizers/OptimizersView';
import { RIDGE, SCIPY_EVALUATIONS } from '../support/chapter';
import * as page from '../support/dom';
import { makeStores, textFile, when } from '../support/stores';

const { expectAlert, expectText, fill, hook, numberIn, poll, press, textsOf } = page;

function open(inputs) {
  // A given iteration keeps the timeline still.
  const stores = makeStores({ iteration: 0, ...inputs });
  page.draw(h(OptimizersView, { store: stores.optimizers }));
  return stores;
}
const expectEnding = (method, reason) =>
  poll(() => hook(`optimizer-${method}`)?.dataset.reason).toBe(reason);

test('the book’s four methods reach its ridge optimum, at about SciPy’s cost', async () => {
  open({ data: 'chapter', lambda: 100 });
  await press('The book’s ridge');
  for (const [method, { ridge }] of Object.entries(SCIPY_EVALUATIONS)) {
    const row = `optimizer-${method}`;
    await poll(() => numberIn(row, 'objective')).toBeCloseTo(RIDGE[2].objective, 3);
    expect(numberIn(row, 'evaluations')).toBeLessThanOrEqual(1.25 * ridge + 3);
  }
  expect(textsOf('.small-map')).toHaveLength(4);
  await fill('Exact λ', '1');
  await poll(() => numberIn('optimizer-nelder-mead', 'evaluations')).toBe(221);
  expect(await page.saved('Save as CSV: Convergence')).toContain(
    'intercept,Height\r\nnelder-mead,0,Start,',
  );
});

test('a formula is minimized, a mistake is pointed at, and no false success is claimed', async () => {
  open({ problem: 'formula', methods: ['bfgs'] });
  const box = await page.control('f(x, y) =');
  page.type(box, '(x - 1)^2 + cosh(y)');
  await poll(() => numberIn('optimizer-bfgs', 'objective')).toBeCloseTo(1, 8);
  await expectText('The true minimum is unknown');
  page.type(box, 'x + wobble(y)');
  await expectAlert('At character 5');
  expect(hook('understood').textContent).toBe('f(x, y) = (x − 1)^2 + cosh(y)');
  page.type(box, 'sinn(x) + sinn(y)');
  await expectAlert('Did you mean sin?');
  await press('Use sin');
  expect(box.value).toBe('sin(x) + sin(y)');
  for (const [text, reason] of [
    ['e^x + y^2', 'no-minimum'],
    ['(a - b)² + |c|²', 'converged'],
    ['x - y^2', 'diverged'],
    ['sqrt(-1)', 'not-a-number'],
    ['0', 'flat'],
  ]) {
    page.type(box, text);
    await expectEnding('bfgs', reason);
    expect(textsOf('main')[0]).not.toContain('NaN');
  }
});

test('a method can be enlarged though it is not listed, and its run follows its slider', async () => {
  const { settings } = open({ problem: 'himmelblau', methods: ['bfgs'], focus: 'adam' });
  await expectEnding('adam', 'converged');
  expect(textsOf('[aria-label=Iteration]')).toHaveLength(1);
  await fill('Adam: learning rate', '0');
  expect(settings.getState()['learning-rate']).toBeCloseTo(0.001, 9);
  await expectText('Out of budget', '[data-testid=optimizer-adam]');
});

test('slow starts show their count and the time left', async () => {
  open({ problem: 'absolute', methods: ['bfgs', 'adam'] });
  await press(/^Was it luck/);
  await expectText(/[1-9]\d* of 3,200 runs, about \d+ \w+ left/);
});

test('bad scaling is named, and standardizing mends it', async () => {
  const { settings, ridge } = open({ methods: ['gradient-descent'] });
  ridge.activate();
  await ridge.table.open(textFile(readFileSync('tests/reference/billions.csv')));
  await when(ridge.table, ({ isStale, opening }) => !isStale && !opening);
  settings.change({ standardize: false });
  await press('Ridge on mine.csv');
  await expectAlert('very different scales');
  await press('Standardize');
  await expectEnding('gradient-descent', 'converged');
});
