import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { finish } from '../../../src/core/progress';
import { createRandom } from '../../../src/core/random';
import { buildDesign } from '../../../src/core/model/terms/design';
import { termsByEffect } from '../../../src/core/model/validation/effects';
import { heldOutAt, heldOutPredictions } from '../../../src/core/model/validation/held-out';
import { findDecisiveRow } from '../../../src/core/model/validation/influence';
import { endsAround, intervalAt } from '../../../src/core/model/validation/intervals';
import { standardErrors } from '../../../src/core/model/fit/losses/squared/standard-errors';
import { solveAt } from '../../../src/core/model/fit/solve';
import { expectClose, testWithShared } from '../../support/expect';
import { readShared } from '../../support/shared-data';
import { choiceFor, fitOf, tableOf, tableOfColumns } from '../../support/tables';

const heldOutResiduals = (fit, lambda) =>
  heldOutPredictions(fit, lambda).map((fitted, row) => fit.sample.response[row] - fitted);

const normal = (random) =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

function simulate(rows, seed, noise = normal) {
  const random = createRandom(seed, 'quality');
  const [a, b] = range(2).map(() => range(rows).map(() => normal(random)));
  const y = a.map((value, i) => 3 + value - 2 * b[i] + noise(random, i));
  return { a, b: b.map((value) => 100 * value), y };
}

const at = (fit, lambda) => solveAt(fit, fit.sample.predictors, lambda);
const errorsOf = (fit) => standardErrors(fit, fit.sample.predictors);
const without = (columns, row) =>
  Object.fromEntries(Object.entries<number[]>(columns).map(([k, v]) => [k, v.toSpliced(row, 1)]));
const missOf = ([c, ca, cb], { a, b, y }, i) => y[i] - c - ca * a[i] - cb * b[i];

test('held-out figures and their standard error equal those of refitting without each row', () => {
  const columns = simulate(12, 1);
  const fit = fitOf(tableOfColumns(columns));
  const { lambda, spread } = fit.path[30];
  const misses = range(12).map((i) =>
    missOf(at(fitOf(tableOfColumns(without(columns, i))), lambda).coefficients, columns, i),
  );
  const variance = (values) => sum(values.map((v) => (v - sum(values) / 12) ** 2)) / 12;
  const squares = misses.map((miss) => miss ** 2);
  expectClose([...heldOutResiduals(fit, lambda)], misses, 1e-9);
  expectClose(heldOutAt(fit, lambda).rmse, Math.sqrt(sum(squares) / 12), 1e-9);
  expectClose(heldOutAt(fit, lambda).r2, 1 - sum(squares) / 12 / variance(columns.y), 1e-9);
  expectClose(spread, Math.sqrt(variance(squares) / 11), 1e-9);
  expect(fit.cautious).toBeGreaterThan(fit.best);
});

test('the lasso’s held-out residuals give its cross-validated error', () => {
  const fit = fitOf(tableOfColumns(simulate(50, 2)), {
    penalty: 'lasso',
    degree: 2,
    standardize: true,
  });
  for (const { lambda, error } of [fit.path[0], fit.path[70]])
    expectClose(sum(heldOutResiduals(fit, lambda).map((miss) => miss ** 2)) / 50, error, 1e-9);
});

describe('standard errors', () => {
  test.each([
    {},
    { standardize: true },
    { penalizeIntercept: true },
    { penalty: 'lasso' } as const,
  ])('of a line equal the closed form, with %o', (choice) => {
    // The residuals' squares sum to 2.4, and those of x about its mean to 10.
    const fit = fitOf(tableOfColumns({ x: [1, 2, 3, 4, 5], y: [2, 4, 5, 4, 5] }), choice);
    expectClose(errorsOf(fit), [0.8 * (1 / 5 + 9 / 10), 0.8 / 10].map(Math.sqrt), 1e-12);
  });

  test('do not exist for dependent terms, or with no row to spare', () => {
    expect(errorsOf(fitOf(tableOf('a,b,y\n1,2,1\n2,4,5\n4,8,2\n7,14,3')))).toBeUndefined();
    expect(errorsOf(fitOf(tableOf('a,y\n1,1\n3,5')))).toBeUndefined();
  });

  for (const [name, degree, certified] of [
    ['norris', 1, [0.232818234301152, 0.429796848199937e-3]],
    ['pontius', 2, [0.107938612033077e-3, 0.157817399981659e-9, 0.486652849992036e-16]],
    ['longley', 1, [890420.383607373, 84.9149257747669, 0.334910077722432e-1]],
    ['filip', 10, [298.084530995537, 559.77986547495, 466.477572127796]],
  ])
    testWithShared(`equal NIST’s for ${name}`, () => {
      const errors = errorsOf(fitOf(tableOf(readShared(`nist/${name}.csv`)), { degree }));
      expectClose(
        errors.slice(0, 3).map((error, i) => error / certified[i]),
        certified.map(() => 1),
        1e-9,
      );
    });
});

describe('intervals of 90%', () => {
  function coverage(rows, tables, noise, penalty) {
    const unseen = simulate(2_000, 0, noise);
    const shares = range(tables).map((seed) => {
      const fit = fitOf(tableOfColumns(simulate(rows, seed + 1, noise)), {
        penalty,
        standardize: true,
      });
      const { lambda } = fit.path[fit.best];
      const [interval, { coefficients }] = [intervalAt(fit, lambda, 0.9), at(fit, lambda)];
      const held = unseen.y.filter((y, i) => {
        const [low, high] = endsAround(interval, y - missOf(coefficients, unseen, i));
        return low <= y && y <= high;
      });
      return held.length / 2_000;
    });
    return sum(shares) / tables;
  }

  test.each([
    ['a small table', 30, 40, normal, 'ridge'],
    ['skewed noise', 500, 5, (random) => Math.exp(normal(random)), 'ridge'],
    ['the lasso', 500, 5, normal, 'lasso'],
    [
      'two groups that alternate',
      20_000,
      1,
      (random, i) => normal(random) * (i % 2 ? 9 : 1),
      'ridge',
    ],
  ])('cover 87 to 93 in 100 unseen rows: %s', (_, rows, tables, noise, penalty) => {
    expect(Math.abs(coverage(rows, tables, noise, penalty) - 0.9)).toBeLessThan(0.03);
  });

  test('need nine rows', () => {
    const marginOf = (rows) =>
      intervalAt(fitOf(tableOfColumns(simulate(rows, 1))), 0, 0.9)?.anchors[0].reach[1];
    expect(marginOf(8)).toBeUndefined();
    expect(marginOf(9)).toBeGreaterThan(0);
  });
});

test('terms are ordered by their effect, whatever their units', () => {
  const fit = fitOf(tableOfColumns(simulate(100, 1)));
  expect(termsByEffect(fit, at(fit, 0))).toEqual([2, 1]);
});

describe('a row that decides the fit', () => {
  function decisiveIn(columns) {
    const table = {
      ...tableOfColumns(columns),
      lines: Int32Array.from(columns.y, (_, i) => i + 2),
    };
    return finish(findDecisiveRow(buildDesign(table, choiceFor(table)), fitOf(table)));
  }

  test.each(['a', 'y'])(
    'is found where %s is wild, at the distance that refitting gives',
    (name) => {
      const columns = simulate(300, 3);
      columns[name][280] = 9_999;
      const [all, rest] = [columns, without(columns, 280)].map((c) =>
        at(fitOf(tableOfColumns(c)), 0),
      );
      const moves = range(300).map(
        (i) => (missOf(all.coefficients, columns, i) - missOf(rest.coefficients, columns, i)) ** 2,
      );
      const { line, distance } = decisiveIn(columns);
      expect(line).toBe(282);
      expectClose(distance, sum(moves) / (3 * (rest.sse / 296)), 1e-6);
    },
  );

  test('is seldom seen in clean tables, and never in exact ones', () => {
    expect(range(60).filter((seed) => decisiveIn(simulate(20, seed))).length).toBeLessThan(3);
    expect(decisiveIn(simulate(40, 1, () => 0))).toBeUndefined();
  });
});
