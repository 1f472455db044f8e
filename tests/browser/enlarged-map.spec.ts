import { button, expect, test, withMotion } from './app';

const LINK = './#/optimizers?v=2&problem=rosenbrock&methods=nelder-mead,bfgs';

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

test('a step shows its gradient, model and trials, and is acted out', async ({ page }) => {
  await withMotion(page);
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
