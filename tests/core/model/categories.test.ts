import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { roundingLevels } from '../../../src/core/model/fit/decompose/basis';
import { splitOf } from '../../../src/core/model/fit/decompose/indicators/split';
import { indicatorTriangle } from '../../../src/core/model/fit/decompose/indicators/triangle';
import { triangularize } from '../../../src/core/model/fit/decompose/qr';
import { reduce } from '../../../src/core/model/fit/decompose/rank';
import { toCoefficients } from '../../../src/core/model/fit/solution';
import { solveAt } from '../../../src/core/model/fit/solve';
import { buildDesign, withRows } from '../../../src/core/model/terms/design';
import { fitDesign } from '../../../src/core/model/validation/fit';
import { finish } from '../../../src/core/progress';
import { createRandom } from '../../../src/core/random';
import { dot } from '../../../src/core/vectors';
import { choiceFor, tableOf, tableOfColumns } from '../../support/tables';

/** Nested and repeated categories, a number that one of them fixes, and a response of few values, which makes ties. */
function tiedDesign(rows: number, wishes = {}) {
  const random = createRandom(rows, 'table');
  const lines = range(rows).map(() => {
    const [town, product] = [50, 20].map((count) => Math.floor(count * random() ** 2));
    const y = (town % 3) + Math.floor(2 * random());
    return `t${town},r${town >> 2},p${product},c${(7 * product + 3) % 20},${product ** 2 / 7},${random()},${y}`;
  });
  const predictors = ['town', 'region', 'product', 'code', 'price', 'x'];
  const table = tableOf([`${predictors},y`, ...lines].join('\n'));
  const choice = choiceFor(table, { predictors, validate: { by: 'rows' }, ...wishes });
  return { design: buildDesign(table, choice), choice };
}

test.each([
  [60, 1],
  [3_000, 1],
  [3_000, 3],
])('counts give what Householder’s method does, on %i rows at degree %i', (rows, degree) => {
  const { design } = tiedDesign(rows, { degree });
  for (const step of [1, 7]) {
    const some = Int32Array.from(range(rows).filter((row) => row % step === 0));
    const [ours, truth] = [
      indicatorTriangle(splitOf(design), some),
      triangularize(withRows(design, some)),
    ].map((work) => reduce(finish(work), roundingLevels(design), some.length));
    expect(ours.basis).toEqual(truth.basis);
    expect(ours.leastSse).toBeCloseTo(truth.leastSse, 9);
    // Each row of R may have either sign.
    const entries = ({ triangle, projection }) =>
      [...triangle, projection].flatMap((column) =>
        [...column].map((value, i) => value * Math.sign(triangle[i][i])),
      );
    const expected = entries(truth);
    const errors = entries(ours).map((value, i) => Math.abs(value - expected[i]));
    expect(Math.max(...errors)).toBeLessThan(1e-10);
  }
});

test('indicators that are all but dependent are left to Householder’s method', () => {
  // Ones on these diagonals make a triangle whose inverse grows exponentially. Each row is there three times.
  const rows = range(3 * 36);
  const columns = range(36).map((j) => rows.map((i) => Number([0, 1, 3].includes(j - (i % 36)))));
  const table = tableOfColumns({
    ...Object.fromEntries(columns.map((column, j) => [`x${j}`, column])),
    y: rows.map(Math.sin),
  });
  const split = splitOf(buildDesign(table, choiceFor(table)));
  expect(finish(indicatorTriangle(split, Int32Array.from(rows)))).toBeUndefined();
});

test.each([
  [60, true],
  [150, false],
  [600, true],
])(
  'the lasso on %i rows with ties is optimal in every fold, down to λ = 0',
  (rows, standardize) => {
    const { design, choice } = tiedDesign(rows, { penalty: 'lasso', standardize });
    const fit = finish(fitDesign(design, choice));
    const terms = [range(rows).map(() => 1), ...design.predictors.map(({ values }) => [...values])];
    for (const { knots, test: block } of [{ knots: fit.knots, test: -1 }, ...fit.folds]) {
      expect(knots.at(-1).lambda).toBe(0);
      expect(knots.length).toBeLessThan(3 * terms.length);
      for (const { lambda, coefficients: variables } of [
        ...knots.filter((_, i) => i % 9 === 0),
        knots.at(-1),
      ]) {
        const coefficients = toCoefficients(fit.scaling, variables);
        const residuals = design.response.map((y, row) =>
          fit.blockOf[row] === block
            ? 0
            : y - sum(terms.map((term, j) => term[row] * coefficients[j])),
        );
        const faults = variables.map((value, j) => {
          const pull = (2 * dot(terms[j], residuals)) / fit.scaling.divisors[j];
          const bound = j > 0 ? lambda : 0;
          return value === 0 ? Math.abs(pull) - bound : Math.abs(pull - Math.sign(value) * bound);
        });
        expect(Math.max(...faults)).toBeLessThan(1e-8 * knots[0].lambda);
      }
    }
    // A fold that lacks a category must not fit the rounding in its indicator.
    expect(fit.path[0].error).toBeLessThan(100 * (fit.totalSumOfSquares / rows));
  },
);

test('least squares on indicators gives the means of the groups to the last digits', () => {
  const y = range(400).map((row) => 1e6 + (row % 40) ** 2 + (row < 200 ? 0.5 : -0.5));
  const table = tableOf(
    ['group,y', ...y.map((value, row) => `g${10 + (row % 40)},${value}`)].join('\n'),
  );
  const choice = choiceFor(table, { predictors: ['group'] });
  const design = buildDesign(table, choice);
  const { coefficients } = solveAt(finish(fitDesign(design, choice, [0])), design.predictors, 0);
  expect(coefficients).toEqual(range(40).map((group) => group ** 2 || 1e6));
});
