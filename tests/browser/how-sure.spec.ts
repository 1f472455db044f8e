import { button, expect, numberIn, pick, saved, test } from './app';

// By hand: the slope is 2, the intercept 1, Σx² = 70 and the squared residuals sum to 6.
const TABLE = 'x,y\n-5,-8\n-3,-6\n-1,-1\n1,3\n3,6\n5,12\n0,2\n0,0\n0,1\n';
/** Student's t at 97.5%, with 7 degrees of freedom. */
const T = 2.3646;

test('"How sure?" gives Student’s interval for a line, and the line predicts new rows', async ({
  page,
}) => {
  await page.goto('./#/optimizers?v=2&problem=fit');
  await pick(page, 'Open your table', TABLE);
  await expect(page.getByText('9 rows;')).toBeVisible();
  const formula = page.getByRole('textbox', { name: 'Formula' });
  await formula.fill('y = m*x + b');
  await expect.poll(() => numberIn(page, 'parameter-m')).toBeCloseTo(2, 9);
  await expect(page.getByTestId('interval-m')).toHaveCount(0);

  await button(page, 'How sure?').click();
  await expect(page.getByTestId('sampling')).toHaveAttribute('data-status', 'done');
  const half = T * Math.sqrt(6 / 7 / 70);
  // Sampling puts a standard error of about 3% on each end. A normal interval would be 17% short.
  for (const [end, truth] of Object.entries({ low: 2 - half, high: 2 + half }))
    expect(Math.abs((await numberIn(page, 'interval-m', `data-${end}`)) - truth)).toBeLessThan(
      0.1 * half,
    );
  await expect(page.getByRole('img', { name: 'b against m' })).toBeVisible();
  expect(String(await saved(page, 'Save as CSV: Sampled parameters'))).toMatch(
    /chain,draw,m,b\s+1,1,/,
  );

  await page.getByRole('textbox', { name: 'x', exact: true }).fill('10');
  await expect.poll(() => numberIn(page, 'prediction')).toBeCloseTo(21, 8);
  await expect(page.getByText('x is outside the fitted range')).toBeVisible();
  await button(page, 'Paste rows').click();
  await page.getByRole('textbox', { name: 'Rows to predict' }).fill('x\n4\n');
  const [header, row] = String(await saved(page, 'Predict these'))
    .trim()
    .split(/\r?\n/);
  expect(header).toBe('x,predicted y');
  expect(Number(row.split(',')[1])).toBeCloseTo(9, 8);

  await formula.fill('y = m*n*x + b');
  await expect(page.getByTestId('parameter-n')).toBeVisible();
  await expect(page.getByTestId('parameter-cloud')).toHaveCount(0);
  await button(page, 'How sure?').click();
  await expect(page.getByText('No intervals are given')).toBeVisible();
  await expect(page.getByTestId('interval-b')).toHaveCount(0);
});
