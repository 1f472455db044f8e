import { expect, test } from 'vitest';
import { toFrame } from '../../src/core/optimize/frames';
import { METHODS } from '../../src/core/optimize/methods';
import { minimize } from '../../src/core/optimize/minimize';
import { createProblem } from '../../src/core/model/problems';
import { cameraAt } from '../../src/figures/optimizers/enlarged/camera';
import { SETTINGS } from '../support/optimizers';

const PHONE = { width: 330, height: 270 };

function framesOf(problem, method, tolerance = null) {
  const steps = [...minimize(problem, METHODS[method], problem.start, { ...SETTINGS, tolerance })];
  return steps.map((step, i) => toFrame(problem, step, i, steps[Math.max(0, i - 1)].iterate.x));
}

test.each([
  { id: 'rosenbrock' },
  { id: 'himmelblau' },
  { id: 'beale' },
  { id: 'formula', formula: 'abs(x) + 100 abs(y)' },
  { id: 'formula', formula: 'x + y' },
] as const)('the simplex is in view, large and in proportion on $id $formula', (choice) => {
  const problem = createProblem(choice);
  const whole = problem.plane.window;
  const frames = framesOf(problem, 'nelder-mead', 1e-10);
  expect(frames.length).toBeGreaterThan(20);
  for (const { iteration, simplex } of frames) {
    const window = cameraAt(frames, iteration, whole, PHONE);
    const sides = [PHONE.width, PHONE.height];
    const lengths = window.map(([low, high], axis) => {
      const shares = simplex.map((corner) => (corner[axis] - low) / (high - low));
      expect(shares.every((share) => share > 0 && share < 1)).toBe(true);
      return sides[axis] * (Math.max(...shares) - Math.min(...shares));
    });
    expect(Math.max(...lengths)).toBeGreaterThanOrEqual(60);
    const [across, up] = window.map(
      ([low, high], axis) => (sides[axis] * (whole[axis][1] - whole[axis][0])) / (high - low),
    );
    expect(across / up).toBeCloseTo(1, 2);
  }
});

test('the arrow is against the gradient where the step began', () => {
  // At (−1.2, 1), Rosenbrock's gradient is (−215.6, −88).
  const [start, first] = framesOf(createProblem({ id: 'rosenbrock' }), 'bfgs');
  expect(start.downhill).toBeUndefined();
  expect(first.downhill).toEqual([expect.closeTo(215.6), expect.closeTo(88)]);
});
