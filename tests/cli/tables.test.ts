import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { expectClose } from '../support/expect';
import { COMMAND } from '../support/server';
import { CASE_FOLDER, TABLE_CASES } from '../support/table-cases';

function fit(file, args) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [COMMAND, 'fit', `${CASE_FOLDER}/${file}`, ...args, '--json'],
    { encoding: 'utf8' },
  );
  return { ...JSON.parse(stdout || '{}'), stderr };
}

test.each(TABLE_CASES)('%s', (file, { args, rows, intercept, coefficients }) => {
  const result = fit(file, args);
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

test('what is left out is said, and can still be chosen', () => {
  expect(fit('id-column.csv', ['--y', 'score'])).toMatchObject({
    skipped: { student_id: 'an identifier' },
    stderr: '8 rows used; columns left out: “student_id” (an identifier).\n',
  });
  expect(fit('id-column.csv', ['--y', 'score', '--x', 'student_id']).coefficients).toHaveProperty(
    'student_id',
  );
});

test('ISO dates that are chosen keep the name that the first release gave them', () =>
  expect(Object.keys(fit('dates-iso.csv', ['--y', 'visits', '--x', 'day']).coefficients)).toEqual([
    'day (days)',
  ]));
