import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quantile, range } from '../../../src/core/arrays';
import { toFrame } from '../../../src/core/optimize/frames';
import { evaluate, lineSearch } from '../../../src/core/optimize/line-search';
import { methodsFor, METHODS } from '../../../src/core/optimize/methods';
import { minimize } from '../../../src/core/optimize/minimize';
import { createProblem } from '../../../src/core/model/problems';
import { createRandom } from '../../../src/core/random';
import { along, dot, minus, times } from '../../../src/core/vectors';
import scipy from '../../reference/scipy.json';
import { RIDGE, SCIPY_EVALUATIONS } from '../../support/chapter';
import { expectClose, testWithShared } from '../../support/expect';
import { run, SETTINGS } from '../../support/optimizers';
import { readShared } from '../../support/shared-data';
import { CHAPTER_CHOICE, chapterFit, fitOf, tableOf, tableOfColumns } from '../../support/tables';

const fit = chapterFit();
const problemOf = (id, lambda = 1) => createProblem({ id, fit, lambda });
const formula = (text) => createProblem({ id: 'formula', formula: text });
const SMOOTH = ['ridge', 'rosenbrock', 'himmelblau', 'beale'];

describe.each(Object.entries(SCIPY_EVALUATIONS))('%s', (method, evaluations) => {
  function expectRidgeSolved(data) {
    for (const { lambda, objective } of RIDGE) {
      const { value, counts, reason } = run(
        createProblem({ id: 'ridge', fit: data, lambda }),
        method,
      );
      expectClose(value, objective, 1e-9);
      expect(reason).toBe('converged');
      expect(counts.values).toBeLessThanOrEqual(1.25 * evaluations.ridge + 3);
    }
  }
  test('solves ridge about as cheaply as SciPy', () => expectRidgeSolved(fit));
  testWithShared("and so on the chapter's own data", () =>
    expectRidgeSolved(fitOf(tableOf(readShared('heights_weights.csv')), CHAPTER_CHOICE)),
  );

  test('solves Rosenbrock about as cheaply as SciPy', () => {
    const { value, counts } = run(problemOf('rosenbrock'), method);
    expect(value).toBeLessThan(1e-8);
    expect(counts.values).toBeLessThanOrEqual(1.25 * evaluations.rosenbrock);
  });

  test.each(SMOOTH)(
    'matches SciPy on %s from 100 starts, and says truly when it converged',
    (id) => {
      const problem = problemOf(id);
      const { starts, methods } = scipy.problems[id];
      const outcomes = starts.map((start) => run(problem, method, start));
      const succeeded = outcomes.map(
        ({ value }) =>
          value - problem.minimum.value <= Math.max(1e-6, 1e-9 * problem.minimum.value),
      );
      expect(succeeded.filter(Boolean).length).toBeGreaterThanOrEqual(
        methods[method].converged - 2,
      );
      const costs = outcomes.map(({ counts }) => counts.values).toSorted((a, b) => a - b);
      expect(quantile(costs, 0.5)).toBeLessThanOrEqual(1.1 * methods[method].medianEvaluations);
      expect(outcomes.map(({ reason }) => reason === 'converged')).toEqual(succeeded);
    },
  );

  test('works in five dimensions', () => {
    const random = createRandom(1, 'columns');
    const table = tableOfColumns(
      Object.fromEntries([...'abcdy'].map((name) => [name, range(40).map(random)])),
    );
    const problem = createProblem({ id: 'ridge', fit: fitOf(table), lambda: 0.5 });
    expectClose(run(problem, method, [1, 1, 1, 1, 1]).value, problem.minimum.value, 1e-7);
  });
});

test("Nelder-Mead takes exactly the chapter's evaluations, and shrinks where nothing else helps", () => {
  expect(
    ['ridge', 'rosenbrock'].map((id) => run(problemOf(id), 'nelder-mead').counts.values),
  ).toEqual([221, 159]);
  const [start, next] = minimize(formula('3'), METHODS['nelder-mead'], [20, 40], SETTINGS);
  expect(start.iterate.simplex).toEqual([
    [20, 40],
    [21, 40],
    [20, 42],
  ]);
  expect(next.iterate).toMatchObject({
    move: 'Shrink',
    simplex: [
      [20, 40],
      [20.5, 40],
      [20, 41],
    ],
  });
});

test('gradient descent follows its recurrence', () => {
  // v₁ = −0.2 gives 0.8; v₂ = −0.1 − 0.16 gives 0.54.
  const { x, reason } = run(formula('x^2'), 'gradient-descent', [1], {
    stepSize: 0.1,
    momentum: 0.5,
    mostIterations: 2,
  });
  expectClose(x, [0.54], 1e-12);
  expect(reason).toBe('out-of-budget');
  expect(run(problemOf('rosenbrock'), 'gradient-descent', undefined, { stepSize: 1 }).reason).toBe(
    'diverged',
  );
});

const place = fc.array(
  fc.integer({ min: -300, max: 300 }).map((n) => n / 100 + 0.003),
  { minLength: 2, maxLength: 2 },
);

test.each(SMOOTH)('the gradient and Hessian of %s agree with finite differences', (id) => {
  const problem = problemOf(id);
  const slope = (f, x, i) =>
    times(1 / 2e-5, minus(f(x.with(i, x[i] + 1e-5)), f(x.with(i, x[i] - 1e-5))));
  const expectNear = (a, b) =>
    expect(Math.hypot(...minus(a, b))).toBeLessThan(1e-6 * (1 + Math.hypot(...b)));
  fc.assert(
    fc.property(place, (x) => {
      expectNear(
        problem.gradient(x),
        [0, 1].flatMap((i) => slope((at) => [problem.value(at)], x, i)),
      );
      expectNear(
        problem.hessian(x).flat(),
        [0, 1].flatMap((i) => slope(problem.gradient, x, i)),
      );
    }),
  );
});

test('the line search meets the strong Wolfe conditions', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...SMOOTH),
      place,
      fc.constantFrom(1e-8, 1e-3, 1, 50),
      (id, x, firstStep) => {
        const problem = problemOf(id);
        const from = evaluate(problem, x);
        const { found } = lineSearch(problem, from, times(-1, from.gradient), firstStep);
        const step = minus(found.x, x);
        expect(found.value).toBeLessThanOrEqual(from.value + 1e-4 * dot(from.gradient, step));
        expect(Math.abs(dot(found.gradient, step))).toBeLessThanOrEqual(
          -0.9 * dot(from.gradient, step),
        );
      },
    ),
  );
});

describe.each(methodsFor(false))('%s gives the true reason', (method) => {
  test.each([
    ['sqrt(-1 - x^2)', [1, 1], ['not-a-number']],
    // Adam's steps never grow.
    ['-x^2 - y^2', [1, 1], [method === 'adam' ? 'out-of-budget' : 'diverged']],
    ['x + y', [1, 1], ['diverged', 'out-of-budget']],
    ['x^2 - y^2', [1, 0], ['saddle', 'diverged']],
    ['x^2 - y^2', [0, 0], ['saddle', 'diverged']],
    ['x^3 + y^2', [0, 0], ['saddle', 'diverged']],
    ['7', [1, 1], ['flat']],
    ['-exp(-x^2 - y^2)', [30, 30], ['flat']],
    ['x^2 + y^2', [0, 0], ['converged']],
    ['log(x) + y^2', [2, 2], ['line-search-failed', 'not-a-number', 'out-of-budget']],
  ])('on %s from %j', (text, start, reasons) =>
    expect(reasons).toContain(run(formula(text), method, start).reason),
  );

  test('on creases', () => {
    const valley = run(formula('100 * abs(y - x^2) + abs(1 - x)'), method, [-1.2, 1]);
    expect(valley.reason === 'converged').toBe(valley.value < 0.1);
    const line = problemOf('absolute');
    const { reason, value } = run(line, method, undefined, { mostIterations: 200 });
    expect(value).toBeGreaterThanOrEqual(line.minimum.value - 1e-6);
    expect(reason === 'converged').toBe(value < line.minimum.value * (1 + 1e-6));
  });
});

test("on a quadratic, Newton's ellipse is the contour through the start", () => {
  const problem = problemOf('ridge');
  const [, step] = minimize(problem, METHODS['newton-cg-hessian'], problem.start, SETTINGS);
  const { center, axes } = toFrame(problem, step, 1, problem.start).ellipse;
  for (const angle of range(6)) {
    const point = along(along(center, Math.cos(angle), axes[0]), Math.sin(angle), axes[1]);
    expectClose(problem.plane.height(point), problem.value(problem.start), 1e-6);
  }
});
