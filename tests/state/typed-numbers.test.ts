import { expect, test } from 'vitest';
import { createProblem } from '../../src/core/model/problems';
import { startOf } from '../../src/core/optimize/start';
import { codecOf } from '../../src/state/settings/setting-table';
import { chapterFit } from '../support/tables';

test.each([
  ['10^-6', 1e-6],
  ['10**-5', 1e-5],
  ['10^(−6)', 1e-6],
  ['10^{-6}', 1e-6],
  ['2 × 10⁻³', 0.002],
  ['10²', 100],
  ['1/4', 0.25],
  ['0,5', 0.5],
  ['250,000', 250_000],
])('%s is the number %d', (text, value) => expect(codecOf('tolerance').read([text])).toBe(value));

test.each(['10^', '10^-', '10^-6x', '1/0', '1/', '2 3', '2^3^2', '1/1,000', '-2^2'])(
  '%s is refused as a tolerance',
  (text) => expect(() => codecOf('tolerance').read([text])).toThrow('is not a number above 0'),
);

test.each([
  ['(1, 2)', [1, 2]],
  ['[1, -2^2, 1/2]', [1, -4, 0.5]],
  ['1,5; 2', [1.5, 2]],
])('%s is a start', (text, start) => expect(codecOf('start').read([text])).toEqual(start));

test('a start gives every variable, or a place on the map, and nothing between', () => {
  const problem = createProblem({ id: 'formula', formula: 'a^2 + b^2 + c^2 + d^2' });
  expect(startOf(problem, [1, 2, 3, 4])).toEqual([1, 2, 3, 4]);
  expect(startOf(problem, [1, 2])).toEqual([1, 2, ...problem.start.slice(2)]);
  expect(() => startOf(problem, [1, 2, 3])).toThrow('3 numbers, but the problem has 4 variables');
});

test('a start for ridge is in the units of the results', () => {
  const fit = chapterFit();
  const scaling = { ...fit.scaling, shifts: [0, 60], divisors: [1, 4] };
  const problem = createProblem({ id: 'ridge', fit: { ...fit, scaling }, lambda: 1 });
  expect(problem.fromReported([5, 2])).toEqual([125, 8]);
  expect(problem.report([125, 8])).toEqual([5, 2]);
});
