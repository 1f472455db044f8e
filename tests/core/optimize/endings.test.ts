import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { quantile } from '../../../src/core/arrays';
import { cellAt, numberMinima, startOfCell, tally } from '../../../src/core/optimize/many-starts';
import { methodsFor } from '../../../src/core/optimize/methods';
import { createProblem } from '../../../src/core/model/problems';
import { isBadlyScaled } from '../../../src/core/optimize/scaling';
import scipy from '../../reference/scipy.json';
import { expectClose } from '../../support/expect';
import { run } from '../../support/optimizers';
import { fitOf, tableOf } from '../../support/tables';

const formula = (text) => createProblem({ id: 'formula', formula: text });

test.each(['bfgs', 'l-bfgs'])('%s reaches the least objective of a table in billions', (method) => {
  const fit = fitOf(tableOf(readFileSync('tests/reference/billions.csv')), { response: 'rating' });
  const problem = createProblem({ id: 'ridge', fit, lambda: 0 });
  const { value, reason } = run(problem, method);
  expectClose(value, 628.8783015, 1e-9);
  expect([reason, isBadlyScaled(problem, problem.start)]).toEqual(['converged', true]);
});

test('BFGS takes 39 evaluations on Rosenbrock', () =>
  expect(run(createProblem({ id: 'rosenbrock' }), 'bfgs').counts.values).toBe(39));

describe.each(methodsFor(false))('%s', (method) => {
  test('reaches a minimum of Himmelblau', () => {
    const { value, reason } = run(createProblem({ id: 'himmelblau' }), method, undefined, {
      stepSize: 0.005,
    });
    expect([reason, value < 1e-6]).toEqual(['converged', true]);
  });

  test.each([
    ['(x-y)^2', [2.5, 2], 'converged'],
    ['x^2 - 2xy + y^2 + 5', [2.5, 2], 'converged'],
    ['(x^2 + y^2 - 1)^2', [1.2, 0.5], 'converged'],
    ['(x-y)^2 + (z-1)^2', [2.5, 2, 2], 'converged'],
    ['x^2 + 2y^2 + (z-1)^2', [2.5, 2, 2], 'converged'],
    ['max(0, x^2 + y^2 - 100)', [1, 1], 'flat'],
  ])('on %s from %j is %s', (text, start, reason) =>
    expect(run(formula(text), method, start).reason).toBe(reason),
  );

  test.each(['x^2 + y^2 - z^2', 'x^2 + y^2 + z^3', 'x^2 + y^2 + z^2 + w^2 - 3zw'])(
    'does not take the origin of %s for a minimum',
    (text) => {
      const problem = formula(text);
      expect(['saddle', 'diverged']).toContain(
        run(
          problem,
          method,
          problem.start.map(() => 0),
        ).reason,
      );
    },
  );
});

test.each(['rosenbrock', 'himmelblau', 'beale'])(
  'L-BFGS matches SciPy on %s from 100 starts',
  (id) => {
    const { starts, methods } = scipy.problems[id];
    const outcomes = starts.map((start) => run(createProblem({ id }), 'l-bfgs', start));
    expect(outcomes.filter(({ value }) => value < 1e-6).length).toBeGreaterThanOrEqual(
      methods['l-bfgs'].converged - 3,
    );
    const costs = outcomes.map(({ counts }) => counts.values).toSorted((a, b) => a - b);
    expect(quantile(costs, 0.5)).toBeLessThanOrEqual(1.1 * methods['l-bfgs'].medianEvaluations);
  },
);

test('Adam follows the update in its paper', () => {
  // On x², from 1: g₁ = 2 moves by the whole rate, and g₂ = 1.8 gives m = 0.36 and v = 0.007236.
  const second = 0.9 - (0.1 * (0.36 / 0.19)) / Math.sqrt(0.007236 / 0.001999);
  expectClose(run(formula('x^2'), 'adam', [1, 0], { mostIterations: 2 }).x[0], second, 1e-8);
});

test('many starts are told apart by the minimum that they reach', () => {
  const window = [
    [-5, 5],
    [0, 40],
  ];
  expect([startOfCell(window, 41), cellAt(window, [-4.6, 1.9])]).toEqual([[-4.625, 1.5], 41]);
  const endings = [
    [1, 10],
    [3, 20],
    [3.01, 40],
    [NaN, 999],
  ].map(([x, evaluations]) => ({
    reason: x ? 'converged' : 'diverged',
    minimum: x ? { center: [x, 0], radius: 0.02 } : undefined,
    evaluations,
  }));
  expect(numberMinima([endings])).toEqual({ numbers: [[1, 0, 0, -1]], count: 2 });
  expect(tally(endings)).toEqual({ share: 0.75, median: 20 });
});

test.each(methodsFor(false))('%s claims no success above the minimum at a kink', (method) => {
  const { reason, value } = run(formula('(x-2)^2+(y-0.3)^2+abs(x)+abs(y)'), method, [-1, 1]);
  expect(reason !== 'converged' || value < 1.84003, `${reason} at ${value}`).toBe(true);
});

test.each(['gradient-descent', 'momentum', 'adam'])('%s pays for no value', (method) =>
  expect(run(formula('x^2+y^2'), method).counts.values).toBe(0),
);

test('a formula of one variable keeps to one, and ends truly', () => {
  const problem = formula('(x-1)^2');
  expect(problem.variableNames).toEqual(['x']);
  expect(run(problem, 'bfgs')).toMatchObject({ reason: 'converged', x: [expect.closeTo(1, 5)] });
  expect(run(formula('exp(x)'), 'bfgs').reason).toBe('no-minimum');
  expect(run(formula('0*x'), 'bfgs').reason).toBe('flat');
  expect(run(formula('x^3'), 'bfgs', [0]).reason).not.toBe('converged');
});
