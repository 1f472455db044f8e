import { readFileSync } from 'node:fs';
import { RIDGE, SCIPY_EVALUATIONS } from '../support/chapter';
import { alertWith, allOf, button, expect, numberIn, pick, saved, test, withMotion } from './app';

test('the four methods reach the ridge optimum, with λ shared', async ({ page }) => {
  await page.goto('./#/ridge?lambda=100');
  await page.getByRole('link', { name: 'Optimizers' }).click();
  await page.getByRole('radio', { name: 'The book’s ridge' }).check();
  await expect(page.locator('.small-map')).toHaveCount(4);
  for (const [method, { ridge }] of Object.entries(SCIPY_EVALUATIONS)) {
    await expect
      .poll(() => numberIn(page, `optimizer-${method}`, 'data-objective'))
      .toBeCloseTo(RIDGE[2].objective, 3);
    expect(await numberIn(page, `optimizer-${method}`, 'data-evaluations')).toBeLessThanOrEqual(
      1.25 * ridge + 3,
    );
  }
  await page.getByLabel('Exact λ').fill('1');
  await expect(page.getByTestId('optimizer-nelder-mead')).toHaveAttribute(
    'data-evaluations',
    '221',
  );
  expect(String(await saved(page, 'Save as CSV: Convergence'))).toContain(
    'intercept,Height\r\nnelder-mead,0,Start,',
  );
});

test('the start follows a click, a drag and the arrow keys, and the map zooms and pans', async ({
  page,
}) => {
  await page.goto('./#/optimizers?problem=himmelblau');
  const { x, y, width, height } = await page.getByTestId('map').nth(2).boundingBox();
  const at = (across, up) => [x + (width * (across + 5)) / 10, y + (height * (5 - up)) / 10];
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    await page.mouse.up();
  };
  await page.mouse.click(...at(2.5, 2.5));
  await expect(page.getByTestId('optimizer-bfgs')).toContainText(/3,\s2/);
  await drag(at(2.5, 2.5), at(-3, 3));
  await expect(page.getByTestId('optimizer-bfgs')).toContainText('−2.805');
  await page.keyboard.press('ArrowUp');
  await expect(page).toHaveURL(/start=-[23][.\d]*,3\.[34]/);
  await button(page, 'Zoom in').click();
  await expect(page).toHaveURL(/window=-2.5,2.5,-2.5,2.5/);
  await drag(at(0, 0), at(2, 0));
  await expect(page).toHaveURL(/window=-3\.[45]\d*,1\.[45]/);
});

test("the timeline shows each method's working", async ({ page }) => {
  await withMotion(page);
  await page.goto('./#/optimizers?problem=rosenbrock&methods=nelder-mead,bfgs');
  await button(page, 'Pause').click();
  await page.getByRole('slider', { name: 'Iteration' }).fill('0');
  await button(page, 'Step').click();
  await expect(page.getByTestId('map-nelder-mead')).toContainText('Expand');
  await expect(page.getByTestId('map-bfgs')).toContainText('Quasi-Newton step');
  await expect(page.getByTestId('simplex')).toHaveCount(1);
  await expect(page.getByTestId('ellipse')).toHaveCount(1);
  await page.getByRole('checkbox', { name: 'Gradient descent' }).check();
  await expect(page.getByTestId('optimizer-gradient-descent')).toContainText('Out of budget');
});

test('a formula is minimized, a mistake is pointed at, and no false success is claimed', async ({
  page,
}) => {
  await page.goto('./#/optimizers?problem=formula');
  const formula = page.getByLabel('f(x, y) =');
  await formula.fill('(x - 1)^2 + cosh(y)');
  await expect.poll(() => numberIn(page, 'optimizer-bfgs', 'data-objective')).toBeCloseTo(1, 8);
  await expect(page.getByText('The true minimum is unknown')).toBeVisible();
  await formula.fill('x + wobble(y)');
  await expect(alertWith(page, 'At character 5')).toBeVisible();
  await expect(page.getByTestId('understood')).toHaveText('f(x, y) = (x − 1)^2 + cosh(y)');
  await formula.fill('sinn(x) + sinn(y)');
  await expect(alertWith(page, 'Did you mean sin?')).toBeVisible();
  await button(page, 'Use sin').click();
  await expect(formula).toHaveValue('sin(x) + sin(y)');
  for (const [text, reason] of [
    ['e^x + y^2', 'no-minimum'],
    ['(a - b)² + |c|²', 'converged'],
    ['x - y^2', 'diverged'],
    ['sqrt(-1)', 'not-a-number'],
    ['0', 'flat'],
  ]) {
    await formula.fill(text);
    await expect(page.getByTestId('optimizer-bfgs')).toHaveAttribute('data-reason', reason);
    await expect(page.locator('main')).not.toContainText('NaN');
  }
});

test('four large maps open the view, and the other methods are a click away', async ({ page }) => {
  await page.goto('./#/optimizers');
  await expect(page.getByTestId('map')).toHaveCount(4);
  for (const [width, height] of [
    [1366, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(page.getByTestId('main-figure')).toBeInViewport({ ratio: 1 });
    for (const map of await allOf(page.locator('.small-map .layers'))) {
      const box = await map.boundingBox();
      expect(box.height).toBeCloseTo(box.width, 0);
      expect(4 * box.width * box.height).toBeGreaterThan((width * height) / 5);
    }
    const figure = await page.getByTestId('main-figure').boundingBox();
    expect(figure.width * figure.height).toBeGreaterThan((width * height) / 4);
  }
  await page.getByRole('checkbox', { name: 'Adam' }).check();
  await button(page, 'Enlarge Adam').click();
  await expect(page.getByTestId('map')).toHaveCount(1);
  await button(page, 'Side by side').click();
  await button(page, 'Overlay').click();
  await expect(page.locator('.map polyline')).toHaveCount(5);
});

test('a link enlarges a method that it does not list, and the path follows its slider', async ({
  page,
}) => {
  await page.goto('./#/optimizers?v=2&problem=himmelblau&focus=adam');
  await expect(page.getByRole('slider', { name: 'Iteration' })).toHaveCount(1);
  const row = page.getByTestId('optimizer-adam');
  await expect(row).toHaveAttribute('data-reason', 'converged');
  await page.getByRole('slider', { name: 'Adam: learning rate' }).fill('0');
  await expect(page).toHaveURL(/learning-rate=0.001/);
  await expect(row).toContainText('Out of budget');
});

test('many starts give a verdict, and a cell replays its very run', async ({ page }) => {
  await page.goto('./#/optimizers?v=2&problem=himmelblau&methods=bfgs,adam');
  await button(page, 'Overlay').click();
  await button(page, /^Was it luck/).click();
  await expect(page.getByTestId('many-starts')).toContainText('4 minima');
  await expect(page.getByTestId('map')).toHaveCount(2);
  const rows = String(await saved(page, 'Save as CSV: Many starts'))
    .trim()
    .split('\r\n');
  expect(rows).toHaveLength(3_201);
  const map = page.getByTestId('map').first();
  await map.click({ position: { x: 2, y: (await map.boundingBox()).height - 2 } });
  await expect(page).toHaveURL(/start=-4.875,-4.875/);
  await expect(page.getByTestId('optimizer-bfgs')).toHaveAttribute(
    'data-objective',
    rows[1].split(',')[5],
  );
  await expect(page.getByTestId('many-starts')).toBeVisible();
});

test('slow starts show their count and the time left', async ({ page }) => {
  await page.goto('./#/optimizers?v=2&problem=absolute&methods=bfgs,adam');
  await button(page, /^Was it luck/).click();
  await expect(page.getByText(/[1-9]\d* of 3,200 runs, about \d+ \w+ left/)).toBeVisible();
});

test('bad scaling is named, and standardizing mends it', async ({ page }) => {
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', readFileSync('tests/reference/billions.csv'));
  await button(page, 'Undo: standardized').click();
  await page.getByRole('link', { name: 'Optimizers' }).click();
  await page.getByRole('radio', { name: 'Ridge on mine.csv' }).check();
  await page.getByRole('checkbox', { name: 'Gradient descent' }).check();
  await expect(alertWith(page, 'very different scales')).toBeVisible();
  await button(page, 'Standardize').click();
  await expect(page.getByTestId('optimizer-gradient-descent')).toHaveAttribute(
    'data-reason',
    'converged',
  );
});
