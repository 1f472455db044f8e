import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { locateMinimum } from '../../../src/core/optimize/endings/locate';
import {
  coarseToFine,
  markRun,
  numberMinima,
  startOfCell,
} from '../../../src/core/optimize/many-starts';
import { createProblem } from '../../../src/core/model/problems';
import { run } from '../../support/optimizers';

const cells = coarseToFine().flat();

test.each([
  [{ id: 'himmelblau' }, 500, null, 4],
  [{ id: 'himmelblau' }, 5, 0.1, 4],
  [{ id: 'rosenbrock' }, 2, 0.05, 1],
  [{ id: 'formula', formula: 'x^4 + y^4' }, 0.1, null, 1],
  [{ id: 'formula', formula: '|x - 1| + |y|' }, 4, 0.01, 1],
  [{ id: 'formula', formula: '(1e4 x^2 - 1)^2 + y^2' }, 4, null, 2],
])('%j within ±%d at tolerance %s has %d minima', (choice, reach, tolerance, count) => {
  const problem = createProblem(choice);
  const window = range(2).map(() => [-reach, reach]);
  const byMethod = ['nelder-mead', 'bfgs'].map((method) =>
    cells.slice(0, 25).map((cell) => {
      const { x, reason } = run(problem, method, startOfCell(window, cell), { tolerance });
      return { minimum: reason === 'converged' ? locateMinimum(problem, x) : undefined };
    }),
  );
  expect(numberMinima(byMethod).count).toBe(count);
});

test('every cell is run once, and the first 25 are spread over the whole grid', () => {
  expect(cells.toSorted((a, b) => a - b)).toEqual(range(1_600));
  const nearest = [];
  for (const cell of cells.slice(0, 25)) markRun(nearest, cell);
  const apart = nearest.map((other, cell) =>
    Math.max(
      Math.abs((other % 40) - (cell % 40)),
      Math.abs(Math.floor(other / 40) - Math.floor(cell / 40)),
    ),
  );
  expect(Math.max(...apart)).toBe(4);
  for (const cell of cells.slice(25)) markRun(nearest, cell);
  expect(nearest).toEqual(range(1_600));
});
