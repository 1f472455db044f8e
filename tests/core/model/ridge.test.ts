import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { finish } from '../../../src/core/progress';
import { createRandom, randomNormal } from '../../../src/core/random';
import { buildDesign } from '../../../src/core/model/terms/design';
import { leaveOneOut } from '../../../src/core/model/fit/penalties/ridge/leave-one-out';
import { predictAt, predictSample } from '../../../src/core/model/fit/predict';
import { solveRidge } from '../../../src/core/model/fit/penalties/ridge/ridge';
import { dot } from '../../../src/core/vectors';
import sklearn from '../../reference/sklearn.json';
import { RIDGE } from '../../support/chapter';
import { expectClose, testWithShared } from '../../support/expect';
import { nistDigits } from '../../support/nist';
import { readShared } from '../../support/shared-data';
import {
  CHAPTER_CHOICE,
  chapterFit,
  choiceFor,
  fitOf,
  tableOf,
  tableOfColumns,
} from '../../support/tables';

const coefficientsOf = (columns, lambda = 0, choice = {}) =>
  solveRidge(fitOf(tableOfColumns(columns), choice), lambda).coefficients;
const errorsOf = (table, choice, lambdas) =>
  finish(
    leaveOneOut(buildDesign(table, choiceFor(table, choice)), fitOf(table, choice), lambdas),
  ).map(({ error }) => error);

function expectChapterValues(fit) {
  for (const { lambda, coefficients, objective } of RIDGE) {
    expectClose(solveRidge(fit, lambda).coefficients, coefficients, 1e-8);
    expectClose(solveRidge(fit, lambda).objective, objective, 1e-11);
  }
}
test("the simulated people give the chapter's values", () => expectChapterValues(chapterFit()));
testWithShared("so does the chapter's own data", () =>
  expectChapterValues(fitOf(tableOf(readShared('heights_weights.csv')), CHAPTER_CHOICE)),
);

test.each(sklearn.cases)(
  '$example equals scikit-learn, standardize $choice.standardize',
  ({ example, choice, coefficients, errors }) => {
    const table = tableOf(readFileSync(`public/data/${example}.csv`));
    sklearn.lambdas.forEach((lambda, i) =>
      expectClose(solveRidge(fitOf(table, choice), lambda).coefficients, coefficients[i], 1e-8),
    );
    expectClose(errorsOf(table, choice, sklearn.lambdas), errors, 1e-8);
  },
);

testWithShared(
  'NIST’s problems come out to thirteen digits, and within one of the best rival',
  () => {
    for (const { name, digits, rival } of nistDigits())
      expect(digits, name).toBeGreaterThan(Math.max(13, rival - 1));
  },
);

/** By the pseudoinverse of the design with √λ I stacked under it. */
function bruteForce(rows, y, lambda, penalizeIntercept) {
  const x = new Matrix(penalizeIntercept ? rows.map((row) => [1, ...row]) : rows);
  const [means, yMean] = penalizeIntercept
    ? [range(x.columns).fill(0), 0]
    : [x.mean('column'), sum(y) / y.length];
  const stacked = new Matrix([
    ...x.subRowVector(means).to2DArray(),
    ...Matrix.eye(x.columns).mul(Math.sqrt(lambda)).to2DArray(),
  ]);
  const slopes = pseudoInverse(stacked, 1e-11)
    .mmul(Matrix.columnVector([...y.map((value) => value - yMean), ...means.map(() => 0)]))
    .to1DArray();
  return penalizeIntercept ? slopes : [yMean - dot(means, slopes), ...slopes];
}

test('tall, wide and collinear tables equal a brute-force fit, and brute-force leave-one-out', () => {
  const shapes = fc.record({
    seed: fc.nat(),
    n: fc.integer({ min: 3, max: 12 }),
    p: fc.integer({ min: 1, max: 9 }),
    flaw: fc.constantFrom('none', 'sum', 'constant'),
    lambda: fc.constantFrom(0, 0.01, 3),
    penalizeIntercept: fc.boolean(),
  });
  fc.assert(
    fc.property(shapes, ({ seed, n, p, flaw, lambda, penalizeIntercept }) => {
      const random = createRandom(seed, 'table');
      const extra = (row) => ({ none: [], sum: [2 * row[0] + row.at(-1)], constant: [3] })[flaw];
      const rows = range(n)
        .map(() => range(p).map(() => 1 + randomNormal(random)))
        .map((row) => [...extra(row), ...row]);
      const y = rows.map(() => randomNormal(random));
      const table = tableOfColumns({
        ...Object.fromEntries(rows[0].map((_, j) => [`x${j}`, rows.map((row) => row[j])])),
        y,
      });
      const fit = fitOf(table, { penalizeIntercept });
      const solution = solveRidge(fit, lambda);
      bruteForce(rows, y, lambda, penalizeIntercept).forEach((value, j) =>
        expect(solution.coefficients[j]).toBeCloseTo(value, 7),
      );
      expect(sum(predictSample(fit, solution).map((value, i) => (value - y[i]) ** 2))).toBeCloseTo(
        solution.sse,
        7,
      );
      const misses = rows.map(
        (row, i) =>
          y[i] -
          dot(
            [1, ...row],
            bruteForce(rows.toSpliced(i, 1), y.toSpliced(i, 1), lambda, penalizeIntercept),
          ),
      );
      expectClose(
        errorsOf(table, { penalizeIntercept }, [lambda]),
        [dot(misses, misses) / n],
        1e-6,
      );
    }),
  );
});

describe('awkward tables', () => {
  const t = range(30);

  test('timestamps near 1e9, beside values near 1e-9', () => {
    const tiny = t.map((i) => 1e-9 * ((i * 7) % 11));
    const columns = {
      time: t.map((i) => 1.7e9 + 60 * i),
      tiny,
      y: t.map((i) => 5 + i / 2 + 3e9 * tiny[i]),
    };
    expectClose(coefficientsOf(columns), [5 - 1.7e9 / 120, 1 / 120, 3e9], 1e-12);
  });

  test('a huge column and its double, beside a tiny one', () => {
    const [tiny, huge] = [t.map((i) => 1e-9 * Math.sin(i)), t.map((i) => 1e9 * Math.cos(3 * i))];
    const columns = {
      tiny,
      huge,
      twice: huge.map((v) => 2 * v),
      y: t.map((i) => 1 + 1e9 * tiny[i] + 5e-9 * huge[i]),
    };
    expectClose(coefficientsOf(columns), [1, 1e9, 1e-9, 2e-9], 1e-9);
  });

  test('a curve through timestamps is drawn without losing digits', () => {
    const fit = fitOf(
      tableOfColumns({ x: t.map((i) => 1.7e9 + i), y: t.map((i) => (i / 10) ** 5) }),
      { degree: 6 },
    );
    expectClose(
      [
        ...predictAt(fit, solveRidge(fit, 0), [
          { ...fit.sample.predictors[0], values: Float64Array.of(1.7e9 + 15.5) },
        ]),
      ],
      [1.55 ** 5],
      1e-9,
    );
  });

  test('an exact polynomial of degree 8 is recovered to the last digits', () => {
    expectClose(
      coefficientsOf({ x: t, y: t.map((x) => sum(range(9).map((k) => x ** k))) }, 0, { degree: 8 }),
      range(9).fill(1),
      1e-10,
    );
  });

  test.each([
    [{ x: [4, 4, 4], y: [1, 2, 6] }, [3, 0]],
    [{ x: [1, 2, 4], y: [5, 5, 5] }, [5, 0]],
    [{ x: [0, 0], y: [0, 0] }, [0, 0]],
  ])('constant columns give no NaN: %j', (columns, coefficients) => {
    const fit = fitOf(tableOfColumns(columns), { standardize: true });
    expectClose(solveRidge(fit, 0).coefficients, coefficients, 1e-12);
    expect(
      fit.path.flatMap((point) => [point.error, ...point.coefficients]).every(Number.isFinite),
    ).toBe(true);
  });

  test('overflow is refused', () => {
    expect(() => coefficientsOf({ x: t.map((i) => 1e40 * i), y: t }, 0, { degree: 12 })).toThrow(
      'too large',
    );
  });
});

test('incomplete rows are left out and listed, and text becomes indicators', () => {
  const fit = fitOf(tableOf('x,kind,y\n1,b,13\n2,a,5\n,a,0\n3,a,7\n4,,0\n5,b,lost\n6,b,23'), {
    predictors: ['x', 'kind'],
  });
  expect(fit.terms).toEqual(['x', 'kind=b']);
  expectClose(solveRidge(fit, 0).coefficients, [1, 2, 10], 1e-12);
  expect(fit.dropped.first.map(({ line, reason }) => `${line}: ${reason}`)).toEqual([
    '4: x is missing',
    '6: kind is missing',
    '7: y is “lost”, not a number',
  ]);
});

test('dates are a trend in days', () => {
  const fit = fitOf(tableOf('day,y\n1970-01-02,3\n1970-01-03,5\n1970-02-01,63'), {
    predictors: ['day'],
  });
  expectClose(solveRidge(fit, 0).coefficients, [1, 2], 1e-12);
});

test('λ tames the noisy curve', () => {
  const { path, best } = fitOf(tableOf(readFileSync('public/data/curve.csv')), { degree: 12 });
  expect(path[best].error).toBeLessThan(path[0].error / 10);
});

test('components that shrink alike are folded together with no loss of digits', () => {
  const random = createRandom(1, 'table');
  const names = [...range(20).map((i) => `x${i}`), 'y'];
  const table = tableOfColumns(
    Object.fromEntries(names.map((name) => [name, new Float64Array(20_000).map(random)])),
  );
  const { path } = fitOf(table);
  // A single λ is never worth folding for.
  for (const { lambda, error } of [path[0], path[30], path[60]])
    expectClose(errorsOf(table, {}, [lambda]), [error], 1e-11);
});
