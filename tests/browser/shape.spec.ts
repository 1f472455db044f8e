import { costsTable } from '../support/simulated-tables';
import { button, expect, numberIn, pick, saved, test } from './app';

test('a better shape is offered, drawn, changed, kept in the link and undone', async ({ page }) => {
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', costsTable(600));
  const [bar, figure] = [page.getByTestId('shape'), page.getByTestId('main-figure')];
  const r2 = async () => (await numberIn(page, 'held-out', 'data-r2')).toFixed(2);
  await expect(bar).toContainText(/would raise R²/);
  const [, from, to] = /from (0\.\d+) to (0\.\d+)/.exec(await bar.innerText());
  expect(await r2()).toBe(from);

  await button(page, 'Use this shape').click();
  await expect(figure.getByRole('img', { name: 'against' })).toHaveCount(6);
  await expect.poll(r2).toBe(to);
  await expect(figure.getByRole('img', { name: 'charges against bmi, by smoker' })).toBeVisible();
  await expect(page.getByRole('rowheader', { name: 'curve in age' })).toHaveCount(1);
  await expect(page.getByRole('rowheader', { name: 'spline' })).toHaveCount(0);

  // The truth for a non-smoker of 64 with no children is 6,000 + 9 × 39².
  await page.getByRole('textbox', { name: 'age', exact: true }).fill('64');
  await page.getByRole('textbox', { name: 'children', exact: true }).fill('0');
  await expect
    .poll(async () => Math.abs((await numberIn(page, 'prediction')) - 19_689))
    .toBeLessThan(1_200);
  await expect(page.getByTestId('prediction-interval')).toBeVisible();

  async function riseWithAge() {
    const rows = String(await saved(page, 'Save as CSV: Effects')).split('\n');
    const heights = rows
      .filter((row) => row.startsWith('age,'))
      .map((row) => Number(row.split(',')[4]));
    return heights.at(-1) - heights[0];
  }
  expect(await riseWithAge()).toBeGreaterThan(10_000);
  await page.getByRole('slider', { name: 'Lambda' }).press('End');
  expect(await riseWithAge()).toBeLessThan(1_000);
  expect(String((await saved(page, 'Save as PNG: Effects')).subarray(1, 4))).toBe('PNG');

  await button(page, 'Remove: curve in age').click();
  await button(page, 'Add a curve or product').click();
  await page.getByLabel('Take', { exact: true }).selectOption({ label: 'curve in children' });
  await button(page, 'Add').click();
  await expect(page).toHaveURL(/additions=curve%3Achildren/);
  await page.reload();
  await expect(page.getByRole('rowheader', { name: 'curve in children' })).toBeVisible();
  await expect(page.getByRole('rowheader', { name: 'bmi × smoker' })).toBeVisible();
  await expect(page.getByRole('rowheader', { name: 'curve in age' })).toHaveCount(0);

  await button(page, 'Back to straight lines').click();
  await expect(page.getByRole('heading', { name: 'Predicted against actual' })).toBeVisible();
  await expect(button(page, 'Use this shape')).toBeVisible();
});
