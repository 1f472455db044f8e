import { readFileSync } from 'node:fs';
import { RIDGE } from '../support/chapter';
import { CASE_FOLDER, TABLE_CASES } from '../support/table-cases';
import { alertWith, allOf, button, expect, numberIn, pick, saved, test } from './app';

const expectSlope = (page, slope) =>
  expect.poll(() => numberIn(page, 'ridge-slope')).toBeCloseTo(slope, 8);

/** A new table opens at its best λ. */
const dropPenalty = (page) => page.getByRole('slider', { name: 'Lambda' }).press('Home');

test("the box and the slider give the chapter's values", async ({ page }) => {
  await page.goto('./#/ridge?lambda=1');
  await expectSlope(page, RIDGE[1].coefficients[1]);
  const { lambda, coefficients } = RIDGE[2];
  await page.getByLabel('Exact λ').fill(String(lambda));
  await expectSlope(page, coefficients[1]);
  expect(await numberIn(page, 'ridge-intercept')).toBeCloseTo(coefficients[0], 6);
  await page.getByRole('slider', { name: 'Lambda' }).press('Home');
  await expect(page.getByLabel('Exact λ')).toHaveValue('0');
  await page.getByLabel('Exact λ').fill('-3');
  await expect(alertWith(page, 'from 0')).toBeVisible();
});

test('each example fits, with its best λ one click away', async ({ page }) => {
  await page.goto('./#/ridge');
  for (const [name, term] of [
    ['Noisy curve', 'x¹²'],
    ['Diabetes', 'bmi'],
    ['Longley', 'GNP'],
    ['Penguins', 'Species=Gentoo'],
  ]) {
    await page.getByRole('radio', { name }).check();
    await expect(page.getByRole('rowheader', { name: term, exact: true })).toBeVisible();
    await page.getByRole('slider', { name: 'Lambda' }).press('Home');
    await expect(page.getByLabel('Exact λ')).toHaveValue('0');
    await button(page, /^Best λ/).click();
    await expect(page.getByLabel('Exact λ')).not.toHaveValue('0');
    await expect(page.locator('main')).not.toContainText(/NaN|Infinity/);
  }
  await page.getByText('2 rows left out').click();
  await expect(page.getByRole('row', { name: '5 Body Mass (g) is missing' })).toBeVisible();
});

test('the decimal mark can be answered and changed, and a refusal is shown', async ({ page }) => {
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', 'x;y\n1;1,500\n2;2,000\n3;2,500');
  await expect(alertWith(page, '“1,500”')).toBeVisible();
  await button(page, /^Decimal comma/).click();
  await expectSlope(page, 0.5);
  await page.getByText('Columns and model').click();
  await page.getByLabel('Decimal mark').selectOption('point');
  await expectSlope(page, 500);
  await pick(page, 'Open your table', '', 'bad.csv');
  await expect(alertWith(page, 'empty')).toBeVisible();
  await expectSlope(page, 500);
});

test('an export has the present λ, before the table has caught up', async ({ page }) => {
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
});

test('a table can be pasted or dropped, and the optimizers race on it', async ({ page }) => {
  await page.goto('./#/ridge?lambda=1');
  await expectSlope(page, RIDGE[1].coefficients[1]);
  await page.evaluate(() => navigator.clipboard.writeText('a\ty\n1\t3\n2\t6\n3\t9'));
  await page.keyboard.press('ControlOrMeta+V');
  await expectSlope(page, 3);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['=a,b,y\n0,0,0\n1,0,2\n0,1,3\n1,1,9'], 'dropped.csv'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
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

test('plots stay drawn while the page collapses for a moment', async ({ page }) => {
  await page.goto('./#/ridge');
  await expect(page.locator('.recharts-surface')).toHaveCount(4);
  await page.setViewportSize({ width: 1, height: 1 });
  await page.waitForTimeout(500);
  await expect(page.locator('.recharts-surface')).toHaveCount(4);
});

test('reading a large table can be cancelled', async ({ page }) => {
  await page.goto('./#/ridge?lambda=1');
  await expectSlope(page, RIDGE[1].coefficients[1]);
  await pick(page, 'Open your table', `a,b,y\n${'$1.5,2.5%,3\n'.repeat(999_000)}`);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByRole('radio', { name: 'Heights and weights' })).toBeChecked();
});

test('a saved plot holds its title, axes, data and legend', async ({ page }) => {
  await page.goto('./#/ridge?lambda=100');
  await expectSlope(page, RIDGE[2].coefficients[1]);
  const png = await saved(page, 'Save as PNG: The fit');
  const inkIn = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const regions = [
        [0, 0, width, 80],
        [0, 100, 140, height - 300],
        [width / 2, height / 2 - 50, 100, 100],
        [200, height - 160, width - 200, 60],
        [0, height - 70, width, 70],
      ];
      return regions.map(
        (region) => context.getImageData(...region).data.filter((value) => value < 150).length,
      );
    },
    [...png],
  );
  for (const ink of inkIn) expect(ink).toBeGreaterThan(300);
});

test('tables as people save them are read with no setting touched', async ({ page }) => {
  await page.goto('./#/ridge');
  for (const [file, { args, rows, coefficients }] of TABLE_CASES) {
    if (file.startsWith('category')) continue;
    await page.getByLabel('Open your table').setInputFiles(`${CASE_FOLDER}/${file}`);
    await expect(page.getByRole('radio', { name: file })).toBeChecked();
    const [[name, slope]] = Object.entries(coefficients);
    await expect(page.getByRole('rowheader', { name, exact: true }), args.join(' ')).toBeVisible();
    await expect(page.locator('.fit-panel')).toHaveAttribute('aria-busy', 'false');
    await dropPenalty(page);
    await expect.poll(() => numberIn(page, 'ridge-slope')).toBeCloseTo(slope, 7);
    await expect(page.getByTestId('headline')).toContainText(
      new RegExp(`${rows} (of \\d+ )?rows used`),
    );
  }
});

test('each decision can be undone, and the order of dates is asked for', async ({ page }) => {
  await page.goto('./#/ridge');
  await pick(
    page,
    'Open your table',
    'id,day,y\n7,01/02/2025,1\n8,01/03/2025,2\n9,01/04/2025,3\n,,6',
  );
  await button(page, /^Month first/).click();
  await expectSlope(page, 1);
  await button(page, 'id (an identifier)').click();
  await expect(page.getByRole('rowheader', { name: 'id', exact: true })).toBeVisible();
  await button(page, 'the line of totals').click();
  await button(page, /^Undo: .* filled/).click();
  await expect(alertWith(page, 'leaves out 1 of 4 rows')).toBeVisible();
});

test('the first screen shows why λ helps, and a plot can be dragged', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto('./#/ridge');
  await expect(page.locator('.finding')).toContainText('Overfitting');
  for (const parts of ['.fit > *', '.lambda'])
    for (const part of await allOf(page.locator(parts)))
      await expect(part).toBeInViewport({ ratio: 1 });
  await button(page, /^Best λ/).click();
  await expect(page.locator('.finding')).toContainText('Near the best');
  const cursor = page.locator('.fit .lambda-cursor').last();
  await cursor.click({ position: { x: (await cursor.boundingBox()).width - 5, y: 20 } });
  await expect(page.locator('.finding')).toContainText('Underfitting');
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

test('a small λ is shown whole on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto('./#/ridge');
  const box = page.getByLabel('Exact λ');
  await expect(box).toHaveValue('0.000001');
  expect(await box.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
});

test('the noise and a new sample change the fit, and a reload keeps them', async ({ page }) => {
  await page.goto('./#/ridge');
  await expect(page.getByText('True curve', { exact: true })).toBeVisible();
  await expect(page.getByText(/noise 0.09 =/)).toBeVisible();
  const slope = () => numberIn(page, 'ridge-slope');
  const first = await slope();
  await button(page, 'New sample').click();
  await expect.poll(slope).not.toBe(first);
  const second = await slope();
  await page.reload();
  await expectSlope(page, second);
  await page.getByRole('slider', { name: 'Noise' }).press('Home');
  await expect(page.getByText(/variance 0 \+ noise 0 =/)).toBeVisible();
  await expect.poll(slope).toBeCloseTo(Math.PI, 1);
});

test('the fit takes a quarter of a desktop window', async ({ page }) => {
  await page.goto('./#/ridge');
  const figure = page.getByTestId('main-figure');
  for (const [width, height] of [
    [1366, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(figure).toBeInViewport({ ratio: 1 });
    const box = await figure.boundingBox();
    expect((box.width * box.height) / (width * height)).toBeGreaterThan(0.25);
  }
});
