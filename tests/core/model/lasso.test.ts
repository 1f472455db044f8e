import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { createRandom, randomNormal } from '../../../src/core/random';
import { rowsOfBlocks } from '../../../src/core/model/fit/folds';
import { foldsOfRows } from '../../../src/core/model/validation/splits/folds';
import { predictSample } from '../../../src/core/model/fit/predict';
import { solveAt } from '../../../src/core/model/fit/solve';
import { dot } from '../../../src/core/vectors';
import sklearn from '../../reference/sklearn-lasso.json';
import { fitOf, tableOfColumns } from '../../support/tables';

const lassoOf = (columns, y, choice = {}) =>
  fitOf(
    tableOfColumns({ ...Object.fromEntries(columns.map((column, j) => [`x${j}`, column])), y }),
    { penalty: 'lasso', ...choice },
  );
const at = (fit, lambda) => solveAt(fit, fit.sample.predictors, lambda);

test.each(sklearn.cases)(
  'a $name table equals scikit-learn to six digits',
  ({ name, columns, y, raw, standardized }) => {
    // Repeated columns may share their weight in any way.
    const pooled = (values) =>
      name === 'repeated' ? values.slice(0, -1).with(1, values[1] + values.at(-1)) : values;
    for (const [standardize, expected] of [
      [false, raw],
      [true, standardized],
    ]) {
      const fit = lassoOf(columns, y, { standardize });
      sklearn.lambdas.forEach((lambda, i) => {
        const truth = pooled(expected[i]);
        pooled(at(fit, lambda).coefficients).forEach((value, j) =>
          expect(Math.abs(value - truth[j])).toBeLessThanOrEqual(1e-6 * Math.abs(truth[j])),
        );
      });
    }
  },
);

test('every point of the path meets the optimality conditions', () => {
  const shapes = fc.record({
    seed: fc.nat(),
    n: fc.integer({ min: 3, max: 25 }),
    p: fc.integer({ min: 1, max: 8 }),
    degree: fc.constantFrom(1, 1, 3),
    isCoarse: fc.boolean(),
    penalizeIntercept: fc.boolean(),
  });
  fc.assert(
    fc.property(shapes, ({ seed, n, p, degree, isCoarse, penalizeIntercept }) => {
      const random = createRandom(seed, 'table');
      // Whole numbers make ties.
      const draw = () =>
        range(n).map(() => (isCoarse ? Math.round : Number)(1 + randomNormal(random)));
      const [own, y] = [range(p).map(draw), draw()];
      const columns = [...own, own[0], own[0].map((value, i) => value + own[p - 1][i])];
      const fit = lassoOf(columns, y, { degree, penalizeIntercept });
      const terms = [
        y.map(() => 1),
        ...columns.flatMap((column) =>
          range(degree).map((k) => column.map((value) => value ** (k + 1))),
        ),
      ];
      for (const { lambda } of fit.path.filter((_, i) => i % 9 === 1)) {
        const solution = at(fit, lambda);
        const residuals = predictSample(fit, solution).map((value, i) => y[i] - value);
        expect(solution.hasConverged).toBe(true);
        solution.coefficients.forEach((value, j) => {
          const [pull, bound] = [
            2 * dot(terms[j], residuals),
            j > 0 || penalizeIntercept ? lambda : 0,
          ];
          const slack = 1e-6 * (1 + lambda);
          if (value === 0) expect(Math.abs(pull)).toBeLessThanOrEqual(bound + slack);
          else expect(Math.abs(pull - Math.sign(value) * bound)).toBeLessThanOrEqual(slack);
        });
      }
    }),
    { numRuns: 40 },
  );
});

test('cross-validation equals refitting without each fold', () => {
  const [{ columns, y }] = sklearn.cases;
  const { path, best, cautious } = lassoOf(columns, y);
  const folds = rowsOfBlocks(foldsOfRows(y.length));
  expect(folds.flat().toSorted((a, b) => a - b)).toEqual(range(y.length));
  for (const { lambda, error } of [path[0], path[best], path[90]]) {
    const errors = folds.map((fold) => {
      const rest = (values) => values.filter((_, row) => !fold.includes(row));
      const [intercept, ...slopes] = at(
        lassoOf(columns.map(rest), rest(y)),
        0.9 * lambda,
      ).coefficients;
      return (
        sum(
          fold.map(
            (row) =>
              (y[row] -
                intercept -
                dot(
                  slopes,
                  columns.map((column) => column[row]),
                )) **
              2,
          ),
        ) / fold.length
      );
    });
    expect(error).toBeCloseTo(sum(errors) / 10, 9);
  }
  expect(path[cautious].error).toBeLessThanOrEqual(path[best].error + path[best].spread);
  expect(path[cautious + 1].error).toBeGreaterThan(path[best].error + path[best].spread);
});

test('a path that gave out says so below its end', () => {
  const fit = lassoOf(sklearn.cases[0].columns, sklearn.cases[0].y);
  const knots = fit.knots.slice(0, 2);
  expect(
    [2, 0.5].map((share) => at({ ...fit, knots }, share * knots[1].lambda).hasConverged),
  ).toEqual([true, false]);
});
