import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCommand } from '../support/command';
import { expectClose } from '../support/expect';
import { costsTable } from '../support/simulated-tables';

const FOLDER = 'tests/reference/models';
const CASES = JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'));
const run = (file: string, ...args: string[]) => runCommand(['fit', `${FOLDER}/${file}`, ...args]);
const json = async (file, ...args) => JSON.parse((await run(file, ...args, '--json')).stdout);

test.each(Object.keys(CASES).filter((file) => CASES[file].args.includes('--auto')))(
  '%s',
  async (file) => {
    const { args, by, r2AtMost = 1, r2AtLeast = -Infinity, skipped = [] } = CASES[file];
    const fit = await json(file, ...args);
    expect(fit.heldOut.r2).toBeLessThanOrEqual(r2AtMost);
    expect(fit.heldOut.r2).toBeGreaterThanOrEqual(r2AtLeast);
    expect(fit.heldOut.by).toBe(by ?? (file === 'copies.csv' ? 'group' : 'rows'));
    expect(Object.keys(fit.skipped)).toEqual(expect.arrayContaining(skipped));
  },
);

test.each(Object.keys(CASES).filter((file) => CASES[file].args.includes('--x')))(
  '%s',
  async (file) => {
    const { args, rows, intercept, coefficients, sse, refused } = CASES[file];
    if (refused)
      return expect((await run(file, ...args)).stderr).toMatch(/units in “weight”.*500 g.*1 kg/);
    const fit = await json(file, ...args);
    expect(fit.rows).toBe(rows);
    if (sse) return expectClose([fit.sse], [sse], 1e-8);
    expectClose(
      [fit.intercept, ...Object.values(fit.coefficients)],
      [intercept, ...Object.values(coefficients)],
      1e-8,
    );
  },
);

test('a table to predict is read in the same units, and its totals get no prediction', async () => {
  const own = async (file) =>
    (await json(file, ...CASES[file].args, '--predict', `${FOLDER}/${file}`)).predictions;
  expect((await own('pence-and-pounds.csv'))[0]).toBeCloseTo(96.75374476 - 3.995206711, 6);
  expect((await own('thousands-as-k.csv'))[3]).toBeCloseTo(36.86348883 + 1200 * 0.005815347826, 6);
  const [five, six, eight] = await own('percent-and-fraction.csv');
  expect((eight - six) / (six - five)).toBeCloseTo(2, 8);
  expect((await own('subtotal-maxima.csv')).filter((value) => value !== null)).toHaveLength(9);
});

test('a label on its group’s first row belongs to the rows below', async () => {
  const fit = await json('subtotal-counts.csv', '--y', 'Sales', '--x', 'Region');
  expect(fit.rows).toBe(9);
  expect(fit.intercept + fit.coefficients['Region=North']).toBeCloseTo(122, 8);
});

test('a split can be named, and the figure by rows stands beside a stricter one', async () => {
  const auto = ['--y', 'y', '--auto'];
  const { heldOut } = await json('subjects.csv', ...auto);
  const byRows = await json('subjects.csv', ...auto, '--validate', 'rows');
  expect(heldOut).toMatchObject({ column: 'subject_id', byRows: { r2: byRows.heldOut.r2 } });
  expect(byRows.heldOut.r2).toBeGreaterThan(0.97);
  expect((await run('subjects.csv', ...auto)).stdout).toContain('For a new subject: R²');
  expect((await json('steady.csv', ...auto, '--validate', 'time:day')).heldOut.by).toBe('time');
  expect((await run('steady.csv', ...auto, '--validate', 'day')).stderr).toMatch(/time:COLUMN/);
  expect((await run('steady.csv', ...auto, '--validate', 'group:shop')).stderr).toMatch(
    /no column/,
  );
});

test('two values get the logistic fit of statsmodels under --auto, and least squares without it', async () => {
  const { args, intercept, coefficients } = CASES['yes-no.csv'];
  const fit = await json('yes-no.csv', ...args);
  expectClose([fit.intercept, fit.coefficients.hours], [intercept, coefficients.hours], 1e-9);
  expectClose(Object.values(fit.standardErrors), [0.766108, 0.150213], 4e-6);
  expect(fit.loss).toBe('logistic');
  expect(fit.heldOut.auc).toBeGreaterThan(0.8);
  expect((await json('yes-no.csv', '--y', 'passed')).loss).toBe('squared');
  expect(
    (await run('yes-no.csv', '--y', 'hours', '--loss', 'logistic', '--x', 'passed')).stderr,
  ).toMatch(/just two values/);
});

test('separated classes have no fit at λ = 0, and have one above it', async () => {
  const table = 'x,y\n1,no\n2,no\n3,no\n4,yes\n5,yes\n6,yes';
  const args = ['fit', '--y', 'y', '--auto', '--json'];
  expect((await runCommand([...args, '--lambda', '0'], table)).stderr).toMatch(
    /separate the two values/,
  );
  expect(JSON.parse((await runCommand(args, table)).stdout).lambda).toBeGreaterThan(0);
});

test('--shape curved names its additions, and predicts better', async () => {
  const fit = async (...args) =>
    JSON.parse(
      (await runCommand(['fit', '--y', 'charges', '--auto', '--json', ...args], costsTable(600)))
        .stdout,
    );
  const [linear, curved] = [await fit(), await fit('--shape', 'curved')];
  expect([linear.additions, curved.additions]).toEqual([
    [],
    expect.arrayContaining(['bmi × smoker']),
  ]);
  expect(curved.heldOut.r2).toBeGreaterThan(linear.heldOut.r2 + 0.05);
});
