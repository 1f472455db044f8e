import { expect, test } from 'vitest';
import { runCommand } from '../support/command';
import { expectClose } from '../support/expect';
import { casesIn } from '../support/table-cases';

const FOLDER = 'tests/reference/office-tables';
const withFolder = (arg) => (/\.(csv|xlsx)$/.test(arg) ? `${FOLDER}/${arg}` : arg);

test.each(casesIn(FOLDER))(
  '%s',
  async (file, { args, rows, intercept, coefficients, predictions }) => {
    const { stdout, stderr, status } = await runCommand(
      ['fit', file, ...args, '--json'].map(withFolder),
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
  },
);
