import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/optimize/methods';
import { minimize } from '../../src/core/optimize/minimize';
import { createProblem } from '../../src/core/model/problems';
import { ridgeProblem } from '../../src/core/model/problems/ridge';
import { norm } from '../../src/core/vectors';
import { defaultInputs } from '../../src/state/settings/inputs';
import { chapterFit } from '../support/tables';

const ridge = ridgeProblem(chapterFit(), 1);
const rounded = (x) => x.map((value) => value.toFixed(2));

function run(problem, method) {
  const inputs = defaultInputs();
  const settings = { ...inputs, mostIterations: inputs.iterations };
  const steps = minimize(problem, METHODS[method], problem.start, settings);
  const path = [];
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return { ...next.value, path };
    path.push(next.value.iterate.x);
  }
}

test.each([
  ['nelder-mead', 116, 221, 0, 0],
  ['newton-cg', 4, 5, 16, 0],
  ['newton-cg-hessian', 2, 3, 3, 3],
  ['bfgs', 4, 7, 7, 0],
])('%s reaches the book’s line at the cost in the text', (method, ...cost) => {
  const { x, iterations, counts } = run(ridge, method);
  expect(norm(ridge.start)).toBe(0);
  expect(rounded(x)).toEqual(['-340.57', '7.56']);
  expect([iterations, counts.values, counts.gradients, counts.hessians]).toEqual(cost);
});

test('doubling the objective and adding 100 leaves Nelder-Mead’s moves alone', () => {
  const valley = createProblem({ id: 'rosenbrock' });
  const { path } = run(valley, 'nelder-mead');
  const doubled = run({ ...valley, value: (x) => 2 * valley.value(x) + 100 }, 'nelder-mead');
  expect(doubled.path.slice(0, path.length)).toEqual(path);
});

test('Newton-CG’s first step removes nearly all of the gradient, far from the bottom', () => {
  const [start, first] = run(ridge, 'newton-cg-hessian').path;
  expect(rounded(first)).toEqual(['0.04', '2.45']);
  expect(norm(ridge.gradient(first)) / norm(ridge.gradient(start))).toBeLessThan(0.01);
});
