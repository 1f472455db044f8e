import { expect, test } from './app';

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
