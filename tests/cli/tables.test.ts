import { expect, test } from 'vitest';
import { runCommand } from '../support/command';
import { expectClose } from '../support/expect';
import { CASE_FOLDER, TABLE_CASES } from '../support/table-cases';

async function fit(file, args) {
  const { stdout, stderr } = await runCommand(['fit', `${CASE_FOLDER}/${file}`, ...args, '--json']);
  return { ...JSON.parse(stdout || '{}'), stderr };
}

test.each(TABLE_CASES)('%s', async (file, { args, rows, intercept, coefficients }) => {
  const result = await fit(file, args);
  expect(result).toMatchObject({ rows });
  const found = new Map(
    Object.entries(result.coefficients).map(([name, value]) => [name.toLowerCase(), value]),
  );
  expect(found.size).toBe(Object.keys(coefficients).length);
  expectClose(
    [result.intercept, ...Object.keys(coefficients).map((name) => found.get(name))],
    [intercept, ...Object.values(coefficients)],
    1e-8,
  );
});

test('what is left out is said, and can still be chosen', async () => {
  expect(await fit('id-column.csv', ['--y', 'score'])).toMatchObject({
    skipped: { student_id: 'an identifier' },
    stderr: '8 rows used; columns left out: “student_id” (an identifier).\n',
  });
  expect(
    (await fit('id-column.csv', ['--y', 'score', '--x', 'student_id'])).coefficients,
  ).toHaveProperty('student_id');
});

test('the powers of a date are named in days too', async () => {
  const { coefficients } = await fit('dates-day-first.csv', ['--y', 'visits', '--degree', '2']);
  expect(Object.keys(coefficients)).toEqual(['day (days)', 'day (days)^2']);
});

test('the lasso drops a term, and the best λ is reported', async () => {
  const args = ['--y', 'score', '--x', 'hours,site', '--penalty', 'lasso', '--lambda'];
  expect(await fit('category-case.csv', [...args, '20'])).toMatchObject({
    penalty: 'lasso',
    lambda: 20,
    coefficients: { 'site=South': 0 },
  });
  expect((await fit('category-case.csv', [...args, 'best'])).lambda).toBeLessThan(20);
});

test('a second table is predicted by column name, and what cannot be is named', async () => {
  const args = [
    'fit',
    `${CASE_FOLDER}/category-case.csv`,
    '--y',
    'score',
    '--x',
    'hours,site',
    '--predict',
    '-',
  ];
  const run = (input, ...more) => runCommand([...args, ...more], input);
  const input = 'who;HOURS;site\n=a;2,5;SOUTH\nb;-1;north\nc;;north\nd;3;east';
  const { predictions } = JSON.parse((await run(input, '--json')).stdout);
  expectClose(
    predictions.slice(0, 2),
    [47.38626609 + 2.5 * 4.35193133 + 0.6040772532, 47.38626609 - 4.35193133],
    1e-8,
  );
  expect(predictions.slice(2)).toEqual([null, null]);
  expect((await run(input)).stdout.split('\r\n')).toEqual([
    'who,HOURS,site,note,predicted score',
    `"'=a","2,5",SOUTH,,${predictions[0]}`,
    `b,-1,north,hours is outside the fitted range,${predictions[1]}`,
    'c,,north,hours is missing,',
    'd,3,east,"site is “east”, which the fit never saw",',
    '',
  ]);
  expect(await run('hours\n1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no column “site”'),
  });
});

test('--auto takes in categories at the best λ, and other options overrule it', async () => {
  const penguins = (...args) =>
    fit('../../../public/data/penguins.csv', ['--y', 'Body Mass (g)', '--auto', ...args]);
  const { rows, lambda, coefficients, stderr } = await penguins();
  expect(rows).toBe(342);
  expect(lambda).toBeGreaterThan(0);
  expect(coefficients).toHaveProperty(['Species=Gentoo']);
  expect(stderr).toContain('9 gaps in Sex filled');
  expect(await penguins('--missing', 'drop', '--lambda', '0')).toMatchObject({
    rows: 333,
    lambda: 0,
  });
  expect((await penguins('--as', 'Sex=colour')).stderr).toContain('=number, =log or =category');
});
