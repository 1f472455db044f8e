import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { finish } from '../../../src/core/progress';
import { createRandom } from '../../../src/core/random';
import { golubKahanSvd } from '../../../src/core/model/fit/decompose/svd/golub-kahan';
import { svdOf } from '../../../src/core/model/fit/decompose/svd/svd';
import { dot } from '../../../src/core/vectors';

const square = (size, entry) => range(size).map((j) => range(size).map((i) => entry(i, j)));
const largest = (matrix) => Math.max(...matrix.flat().map(Math.abs));
const ascending = (values) => values.toSorted((a, b) => a - b);

const random = createRandom(1, 'table');
const MATRICES = {
  random: () => random() - 0.5,
  huge: () => 1e120 * random(),
  tiny: () => 1e-120 * random(),
  triangular: (i, j) => (i > j ? 0 : i === j ? -3 : random()),
  graded: (i) => 0.85 ** i * (random() - 0.5),
  'repeated values': (i, j) => Number(i === j) - 0.01,
  diagonal: (i, j) => (i === j ? i - 7.5 : 0),
};

test.each(Object.entries(MATRICES))('Golub–Kahan factors a matrix: %s', (_, entry) => {
  for (const size of [65, 66, 67, 68]) {
    const matrix = square(size, entry);
    const { values, left, right } = finish(golubKahanSvd(matrix));
    const rebuilt = (i, j) =>
      dot(
        values,
        range(size).map((k) => left[k][i] * right[k][j]),
      );
    const error = largest(square(size, (i, j) => rebuilt(i, j) - matrix[j][i]));
    expect(error / Math.max(...values)).toBeLessThan(1e-13);
    for (const side of [left, right])
      expect(largest(square(size, (i, j) => dot(side[i], side[j]) - Number(i === j)))).toBeLessThan(
        1e-13,
      );
  }
});

test('the second differences have their known singular values', () => {
  const { values } = finish(svdOf(square(90, (i, j) => [2, -1][Math.abs(i - j)] ?? 0)));
  ascending(values).forEach((value, k) =>
    expect(value).toBeCloseTo(2 - 2 * Math.cos(((k + 1) * Math.PI) / 91), 13),
  );
});

test('many columns of very different sizes keep the digits of their small singular values', () => {
  const scales = range(70).map((j) => 10 ** (((j * 29) % 70) / 2 - 17));
  const matrix = square(70, (i, j) => (Number(i === j) - 2 / 70) * scales[j]);
  ascending(finish(svdOf(matrix)).values).forEach((value, k) =>
    expect(value / ascending(scales)[k]).toBeCloseTo(1, 12),
  );
});
