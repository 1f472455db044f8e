import { button, expect, saved, test, withMotion } from './app';

const LINK = './#/optimizers?v=2&problem=rosenbrock&methods=nelder-mead,bfgs';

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

test('the timeline shows each method’s working, and an enlarged map acts a step out', async ({
  page,
}) => {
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

  await page.goto(`${LINK}&focus=bfgs&iteration=0`);
  await expect(page.getByTestId('move')).toContainText('Start');
  const drawings = await button(page, 'Step').evaluate(async (step: HTMLElement) => {
    await new Promise((resolve) => setTimeout(resolve, 1_000));
    const seen = new Set();
    step.click();
    for (const end = performance.now() + 1_000; performance.now() < end;) {
      await new Promise(requestAnimationFrame);
      seen.add(document.querySelector('.close-up svg').innerHTML);
    }
    return seen.size;
  });
  expect(drawings).toBeGreaterThan(2);
  for (const part of ['gradient', 'ellipse']) await expect(page.getByTestId(part)).toBeVisible();
  await expect(page.locator('.close-up svg')).toContainText('trial');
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

test('an enlarged map follows the simplex, and its link keeps the iteration', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto(`${LINK}&focus=nelder-mead&iteration=1`);
  await expect(page.getByTestId('move')).toContainText('Expand');
  await button(page, 'Step').click();
  await expect(page).toHaveURL(/focus=nelder-mead&iteration=2/);
  await page.reload();
  await expect(page.locator('.iteration')).toContainText('2 of 84');

  const sizes = await button(page, 'Step').evaluate(async (step: HTMLElement) => {
    const seen = [];
    for (let iteration = 2; iteration <= 84; iteration++) {
      const simplex = document.querySelector('[data-testid="simplex"]');
      const [box, map] = [simplex, simplex.closest('svg')].map((one) =>
        one.getBoundingClientRect(),
      );
      const isInside =
        box.left > map.left &&
        box.right < map.right &&
        box.top > map.top &&
        box.bottom < map.bottom;
      seen.push(isInside ? Math.max(box.width, box.height) : 0);
      step.click();
      await new Promise(requestAnimationFrame);
    }
    return seen;
  });
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(60);
  await expect(page.getByTestId('move')).toContainText('Start');
});

test('a phone shows every variable whole, and a field never takes a prefix', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  const formula = encodeURIComponent('(a-1)^2 + (b-2)^2 + (c-3)^2');
  await page.goto(`./#/optimizers?v=2&problem=formula&formula=${formula}&start=(4,5,6)`);
  await expect(page.getByTestId('optimizer-bfgs')).toContainText('a = 1, b = 2, c = 3');
  const table = page.getByRole('region', { name: 'Results by method' });
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

  await page.locator('summary', { hasText: /tolerance/i }).click();
  await expect(page.getByLabel('Start (a, b, c)')).toHaveValue('4,5,6');
  const tolerance = page.getByRole('textbox', { name: 'Tolerance' });
  await tolerance.pressSequentially('10^-6');
  await expect(page).toHaveURL(/tolerance=0\.000001&/);
  await tolerance.pressSequentially('x');
  await expect(tolerance).toHaveAttribute('aria-invalid', 'true');
  await expect(page).not.toHaveURL(/tolerance=/);
});
