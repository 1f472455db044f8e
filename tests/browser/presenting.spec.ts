import { button, expect, test } from './app';

test('Present keeps the formula, the sliders and the grid, and its arrows step', async ({
  page,
}) => {
  await page.goto(
    './#/optimizers?v=2&problem=formula&formula=x^2%2B3y^2&methods=momentum&iterations=50&iteration=2',
  );
  await expect(page.getByTestId('optimizer-momentum')).toHaveAttribute('data-reason');
  const entries = await page.evaluate(() => history.length);
  await button(page, 'Step').click();
  await expect(page).toHaveURL(/iteration=3/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.getByRole('button', { name: 'Was it luck' }).click();
  await expect(page.getByTestId('many-starts')).toBeVisible();
  await button(page, 'Present').click();
  const stage = page.getByRole('dialog', { name: 'Presentation' });
  await expect(stage.getByTestId('many-starts')).toBeVisible();
  await expect(stage).toContainText('x^2 + 3·y^2');
  await expect(stage.getByRole('slider', { name: 'Momentum: step size' })).toBeVisible();
  const start = await stage.getByTestId('start').getAttribute('cx');
  await stage.getByRole('application').press('ArrowRight');
  await expect(stage).toContainText('4 of 50');
  await expect(stage.getByTestId('start')).toHaveAttribute('cx', start);
});
