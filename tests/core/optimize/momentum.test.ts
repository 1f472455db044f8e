import { expect, test } from 'vitest';
import { readLink } from '../../../src/app/link';
import { formulaProblem } from '../../../src/core/optimize/problems/formula';
import { run } from '../../support/optimizers';

// On x² from 1, with a step of 1/4: plain descent halves x, and β = 1/4 gives 1/2, 1/8, −1/32.
test.each([
  ['gradient-descent', 0, 0.25, 0.125],
  ['momentum', 0, 0.25, -0.03125],
  ['gradient-descent', 0.25, 0, -0.03125],
  ['momentum', 0.25, 0, 0.125],
])('%s with momentum %d and β %d reaches %d', (method, momentum, beta, x) => {
  const settings = { stepSize: 0.25, momentum, beta, mostIterations: 3 };
  expect(run(formulaProblem('x^2'), method, [1, 0], settings).x[0]).toBe(x);
});

test.each([
  ['methods=gradient-descent', 0.9],
  ['v=2&methods=gradient-descent', 0.9],
  ['v=2&methods=gradient-descent&momentum=0.5', 0.5],
])('gradient descent keeps its momentum in the link %s', (query, momentum) =>
  expect(readLink(`#/optimizers?${query}`).settings).toMatchObject({ momentum }),
);
