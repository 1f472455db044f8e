import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { expectClose } from '../support/expect';
import { COMMAND } from '../support/server';
import { casesIn } from '../support/table-cases';

const FOLDER = 'tests/reference/office-tables';

test.each(casesIn(FOLDER))('%s', (file, { args, rows, intercept, coefficients, predictions }) => {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [resolve(COMMAND), 'fit', file, ...args, '--json'],
    { cwd: FOLDER, encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
  const result = JSON.parse(stdout);
  if (rows) expect(result.rows).toBe(rows);
  if (predictions) return expectClose(result.predictions, predictions, 1e-8);
  const names = Object.keys(coefficients);
  expect(Object.keys(result.coefficients).toSorted()).toEqual(names.toSorted());
  expectClose(
    [result.intercept, ...names.map((name) => result.coefficients[name])],
    [intercept, ...Object.values(coefficients)],
    1e-8,
  );
});
