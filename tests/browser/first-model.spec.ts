import { createRandom, randomNormal } from '../../src/core/random';
import { button, copied, expect, numberIn, pick, saved, test } from './app';

const csv = (rows) => rows.map((row) => row.join(',')).join('\n');
const heldOut = (page) => numberIn(page, 'held-out', 'data-r2');

/** log(cost) is linear in age and smoking, with noise of 0.2. Ten ages are −99, and line 7 has a wild weight. */
function costs() {
  const random = createRandom(1, 'costs');
  const rows = Array.from({ length: 400 }, (_, i) => {
    const [age, smokes] = [20 + (i % 45), i % 4 === 0];
    const cost = Math.exp(6 + 0.03 * age + 1.5 * smokes + 0.2 * randomNormal(random));
    const weight = i === 5 ? 70_000 : 60 + (i % 23);
    return [i % 40 === 1 ? -99 : age, weight, smokes ? 'yes' : 'no', cost.toFixed(2)];
  });
  return csv([['age', 'weight', 'smoker', 'cost'], ...rows]);
}

test('a new table opens at the best λ, and each suggestion is one click to take or undo', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', costs());
  await expect(page.getByRole('rowheader').nth(1)).toHaveText('smoker=yes');
  await expect(page.locator('.finding')).toContainText('Near the best');
  for (const hook of ['held-out', 'main-figure'])
    await expect(page.getByTestId(hook)).toBeInViewport({ ratio: 1 });

  await expect(page.getByText('line 7 decides the fit')).toBeVisible();
  for (const action of ['Leave it out', 'Take it as missing', 'Fit its logarithm'])
    await button(page, action).click();
  await expect(page.getByTestId('headline')).toContainText(/399 of 400 rows.*a factor of 1\.2/);
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBeCloseTo(0.03, 2);
  await expect(page.getByRole('row', { name: /^smoker=yes/ })).toContainText('± 0.02');
  expect(await copied(page, 'Copy as Python')).toMatch(/FILE = "mine.csv"[^]*y = np.log/);
  expect(String(await saved(page, 'Save as CSV: Coefficients'))).toMatch(
    /smoker=yes,.*,no,.*log\(cost\),ridge,.*,399,yes/,
  );
  await button(page, /^One SE/).click();
  await expect(page.locator('.finding')).toContainText('within one standard error');

  await button(page, /^Undo: 10 gaps/).click();
  await expect(page.getByTestId('headline')).toContainText('389 of 400 rows');
  await button(page, 'Undo: 10 incomplete rows dropped').click();
  await button(page, 'Undo: line 7 left out').click();
  await expect(page.getByTestId('headline')).toContainText(/^400 rows/);

  await page.getByText('Columns and model').click();
  await page.getByRole('combobox', { name: 'weight' }).selectOption('left out');
  await expect(page.getByRole('rowheader', { name: 'weight' })).toBeHidden();
  await page.getByLabel('Response').selectOption('smoker');
  await expect(page.getByText('no as 0 and yes as 1')).toBeVisible();
  await expect(page.getByText('the fit is linear')).toBeVisible();
});

test('pure noise is called poor at every λ', async ({ page }) => {
  const random = createRandom(1, 'noise');
  const names = Array.from({ length: 30 }, (_, i) => `c${i}`);
  const rows = Array.from({ length: 32 }, () => names.map(() => randomNormal(random)));
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', csv([names, ...rows]));
  await expect(page.locator('.finding')).toContainText('predicts poorly');
  await page.getByRole('slider', { name: 'Lambda' }).press('Home');
  await expect.poll(() => heldOut(page)).toBeLessThan(-1);
  await expect(page.locator('.finding')).toContainText('predicts poorly');
  await page.getByText('Objective and residuals').click();
  await expect(page.getByText(/^R² on the training rows0\.[89]/)).toBeVisible();
});
