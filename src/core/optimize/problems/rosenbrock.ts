import { surface } from '../problem';

export const rosenbrock = surface({
  value: ([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2,
  gradient: ([x, y]) => [2 * (x - 1) - 400 * x * (y - x * x), 200 * (y - x * x)],
  hessian: ([x, y]) => [
    [2 - 400 * y + 1200 * x * x, -400 * x],
    [-400 * x, 200],
  ],
  start: [-1.2, 1],
  window: [
    [-2, 2],
    [-1, 3],
  ],
  zeros: [[1, 1]],
});
