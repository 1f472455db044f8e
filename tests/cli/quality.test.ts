import { expect, test } from 'vitest';
import { runCommand } from '../support/command';
import { expectClose } from '../support/expect';

const run = (input, ...args) => runCommand(['fit', '--y', 'y', ...args], input);
const json = async (input, ...args) => JSON.parse((await run(input, ...args, '--json')).stdout);

const ROWS = [2, 4, 5, 4, 5];
const tableOf = (values) => `x,y\n${values.map((y, i) => `${i + 1},${y}`).join('\n')}`;
const LINE = tableOf(ROWS);
/** The residuals about 2.2 + 0.6 x, each over 1 − leverage. */
const MISSES = [-0.8 / 0.4, 0.6 / 0.7, 1 / 0.8, -0.6 / 0.7, -0.2 / 0.4];
const rms = (values) => Math.hypot(...values) / Math.sqrt(values.length);

test('the JSON has held-out figures, and standard errors at λ = 0 alone', async () => {
  const { heldOut, standardErrors } = await json(LINE);
  expectClose([heldOut.rmse, heldOut.r2], [rms(MISSES), 1 - rms(MISSES) ** 2 / 1.2], 1e-12);
  expectClose(
    [standardErrors['(intercept)'], standardErrors.x],
    [0.88, 0.08].map(Math.sqrt),
    1e-12,
  );
  expect(await json(LINE, '--lambda', '1')).not.toHaveProperty('standardErrors');
});

test('a logged response has its figures on both scales', async () => {
  const { heldOut } = await json(tableOf(ROWS.map(Math.exp)), '--as', 'y=log');
  const own = ROWS.map((y, i) => Math.exp(y) - Math.exp(y - MISSES[i]));
  expectClose([heldOut.logScale.rmse, heldOut.rmse], [rms(MISSES), rms(own)], 1e-9);
});

test('--lambda 1se is above the best λ', async () => {
  const table = tableOf([2, 4, 5, 4, 5, 8, 7, 10]);
  expect((await json(table, '--lambda', '1se')).lambda).toBeGreaterThan(
    (await json(table, '--lambda', 'best')).lambda,
  );
});

test.each([[[]], [['--auto']]])(
  'a row that decides the fit is named, with the flags %j',
  async (flags) =>
    expect(
      (await run(tableOf([2, 4, 5, 4, 5, 8, 7, 10, 950, 11, 13]), ...flags, '--x', 'x')).stderr,
    ).toContain('The row on line 10 '),
);

test('--code prints a script, and nothing else beside it', async () => {
  expect((await run(LINE, '--code', 'python', '--lambda', '2')).stdout).toContain('Ridge(alpha=2,');
  expect((await run(LINE, '--code', 'python', '--json')).stderr).toContain('cannot go with --json');
});
