import { readFileSync, writeFileSync } from 'node:fs';
import { RIDGE } from '../support/chapter';
import { alertWith, button, expect, numberIn, pick, saved, test } from './app';

const expectSlope = (page, slope) =>
  expect.poll(() => numberIn(page, 'ridge-slope')).toBeCloseTo(slope, 8);

/** A new table opens at its best λ. */
const dropPenalty = (page) => page.getByRole('slider', { name: 'Lambda' }).press('Home');

async function dropOn(target, csv: string) {
  const dataTransfer = await target.page().evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.csv'));
    return transfer;
  }, csv);
  await target.dispatchEvent('drop', { dataTransfer });
}

test('an export has the present λ before the table does, and a long read can be cancelled', async ({
  page,
}) => {
  await page.goto('./#/ridge?lambda=1');
  await expectSlope(page, RIDGE[1].coefficients[1]);
  const download = page.waitForEvent('download');
  await page.getByRole('slider', { name: 'Lambda' }).evaluate(async (slider) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, 0);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    // React draws in a microtask, and the table in a later task.
    await Promise.resolve();
    document.querySelector('[aria-label="Save as CSV: Coefficients"]').click();
  });
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(',ridge,0,');

  const path = test.info().outputPath('large.csv');
  writeFileSync(path, `a,b,y\n${'$1.5,2.5%,3\n'.repeat(999_000)}`);
  await page.getByLabel('Open your table').setInputFiles(path);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByRole('radio', { name: 'Heights and weights' })).toBeChecked();
});

test('a table can be pasted or dropped, and the optimizers race on it', async ({ page }) => {
  await page.goto('./#/ridge?v=2&data=longley');
  await page.getByTestId('ridge-slope').waitFor();
  await page.evaluate(() => navigator.clipboard.writeText('a\ty\n1\t3\n2\t6\n3\t9'));
  await page.keyboard.press('ControlOrMeta+V');
  await expectSlope(page, 3);
  await dropOn(page.locator('main'), '=a,b,y\n0,0,0\n1,0,2\n0,1,3\n1,1,9');
  await expect(page.getByRole('rowheader', { name: '=a' })).toBeVisible();
  await dropPenalty(page);
  await expectSlope(page, 4);
  expect(String(await saved(page, 'Save as CSV: Coefficients'))).toContain(`"'=a",4,4`);
  expect(
    String(await saved(page, 'Save as CSV: Coefficient paths'))
      .trim()
      .split('\n'),
  ).toHaveLength(102);
  await page.getByRole('link', { name: 'Optimizers' }).click();
  await page.getByRole('radio', { name: 'Ridge on dropped.csv' }).check();
  await expect.poll(() => numberIn(page, 'optimizer-bfgs', 'data-objective')).toBeCloseTo(4, 8);
});

test('the lasso drops terms, and the model predicts a row and a table', async ({ page }) => {
  await page.goto('./#/ridge?v=2&data=diabetes&penalty=lasso&lambda=5000');
  await expectSlope(page, 0);
  await pick(page, 'Open your table', 'a,y\n1,3\n2,5\n3,7');
  await expectSlope(page, 2);
  await page.getByRole('textbox', { name: 'a', exact: true }).fill('10');
  await expect.poll(() => numberIn(page, 'prediction')).toBeCloseTo(21, 9);
  await expect(page.getByText('a is outside the fitted range')).toBeVisible();
  const download = page.waitForEvent('download');
  await pick(page, 'Predict a table', 'name,a\nx,2\nz,');
  expect((await download).suggestedFilename()).toMatch(/predicted\.csv$/);
  await expect(alertWith(page, 'line 3: a is missing')).toBeVisible();

  const dropped = page.waitForEvent('download');
  await dropOn(page.getByText('Predict a table'), 'a,y\n4,0\n5,50\n6,100');
  expect(readFileSync(await (await dropped).path(), 'utf8')).toContain(
    '4,0,a is outside the fitted range,9\r',
  );
  await expectSlope(page, 2);

  await button(page, 'Paste rows').click();
  await page.getByLabel('Rows to predict').focus();
  await page.evaluate(() => navigator.clipboard.writeText('name;a\nx;1,250'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(alertWith(page, 'Which does this file use?')).toBeVisible();
  const answered = page.waitForEvent('download');
  await button(page, 'Decimal comma: 1.234,5').click();
  expect(readFileSync(await (await answered).path(), 'utf8')).toMatch(/x,"1,250",3\.(5|4999)/);
  await expectSlope(page, 2);
});
