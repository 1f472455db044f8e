import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  DEFAULT_DRAW,
  simulateCurve,
  trueCurve,
} from '../../../src/core/model/examples/noisy-curve';
import { canSplitError, errorSplitter } from '../../../src/core/model/validation/bias-variance';
import { fitOf, tableOf } from '../../support/tables';

const curveFit = (choice) => fitOf(tableOf(Buffer.from(simulateCurve(DEFAULT_DRAW))), choice);
const column = (csv, index) => csv.split('\n').map((line) => line.split(',')[index]);
const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

/** Gauss–Jordan, which needs no pivoting on a positive definite matrix. */
function solve(matrix, right) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  rows.forEach((_, k) => {
    const pivot = rows[k].map((value) => value / rows[k][k]);
    rows.forEach(
      (row, i) => (rows[i] = i === k ? pivot : row.map((value, j) => value - row[k] * pivot[j])),
    );
  });
  return rows.map((row) => row.at(-1));
}

test('the default draw is the released sample, and another keeps its x values', () => {
  const released = readFileSync('public/data/curve.csv', 'utf8');
  expect(simulateCurve(DEFAULT_DRAW)).toBe(released);
  const other = simulateCurve({ noise: 0.3, sample: 2 });
  expect(column(other, 0)).toEqual(column(released, 0));
  expect(column(other, 1)).not.toEqual(column(released, 1));
});

test.each([
  [3, 0, false],
  [12, 1e-6, false],
  [12, 0.25, false],
  [12, 100, false],
  [12, 0.25, true],
])(
  'degree %d at λ = %d splits as the weights X(XᵀX + λI)⁻¹x say',
  (degree, lambda, penalizeIntercept) => {
    const fit = curveFit({ degree, penalizeIntercept, standardize: false });
    const xs = [...fit.sample.predictors[0].values];
    const powers = (x) => Array.from({ length: degree + 1 }, (_, k) => x ** k);
    const columns = powers(0).map((_, k) => xs.map((x) => x ** k));
    const normal = columns.map((a, i) =>
      columns.map((b, j) => dot(a, b) + (i === j && (i > 0 || penalizeIntercept) ? lambda : 0)),
    );
    let [biasSquared, variance] = [0, 0];
    for (let i = 0; i < 200; i++) {
      const x = xs[0] + ((xs.at(-1) - xs[0]) * (i + 0.5)) / 200;
      const solved = solve(normal, powers(x));
      const weights = xs.map((row) => dot(powers(row), solved));
      biasSquared += (dot(weights, xs.map(trueCurve)) - trueCurve(x)) ** 2 / 200;
      variance += (0.25 * dot(weights, weights)) / 200;
    }
    const split = errorSplitter(fit, trueCurve, 0.5)(lambda);
    expect(split.biasSquared / biasSquared).toBeCloseTo(1, 4);
    expect(split.variance / variance).toBeCloseTo(1, 6);
    expect(split.total).toBeCloseTo(biasSquared + variance + 0.25, 6);
  },
);

test('ridge has an exact split, and the lasso has none', () => {
  expect(canSplitError(curveFit({ degree: 12 }))).toBe(true);
  expect(canSplitError(curveFit({ degree: 3, penalty: 'lasso' }))).toBe(false);
});
