import { expect, test } from './app';

test('a formula is fitted to an opened table, raced, and kept across a reload', async ({
  page,
}) => {
  await page.goto('/#/optimizers');
  await page.getByRole('radio', { name: 'Fit a formula' }).check();
  await expect(page.getByTestId('parameter-k')).toBeVisible();
  await page.getByLabel('Open your table').setInputFiles('tests/reference/curves/saturation.csv');
  await expect(page.getByText('The residuals show a pattern')).toBeVisible();
  await page.getByLabel('Common curves').selectOption('Saturation');
  const half = page.getByTestId('parameter-half');
  await expect(half).toHaveAttribute('data-value', /^15\.324/);
  await expect(half).toHaveAttribute('data-error', /^0\.358/);
  await expect(page.getByTestId('optimizer-levenberg-marquardt')).toHaveAttribute(
    'data-objective',
    /^0\.043850/,
  );
  await page.getByText('Contour maps').click();
  await expect(page.locator('.maps')).toBeVisible();
  await page.reload();
  await expect(half).toHaveAttribute('data-value', /^15\.324/);
  await page.getByLabel('Formula', { exact: true }).fill('y = top*z');
  await expect(page.getByText('The right side names no column')).toBeVisible();
});
