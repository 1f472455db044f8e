import { sum } from '../../arrays';
import type { Vector } from '../../vectors';
import { surface } from '../problem';

/** Σ r², where r = target − x + x yᵏ, with the derivatives of each r. */
function overTerms(
  [x, y]: Vector,
  term: (r: Record<'r' | 'x' | 'y' | 'xy' | 'yy', number>) => number,
): number {
  return sum(
    [1.5, 2.25, 2.625].map((target, i) => {
      const k = i + 1;
      const xy = k * y ** (k - 1);
      const yy = k === 1 ? 0 : k * (k - 1) * x * y ** (k - 2);
      return term({ r: target - x + x * y ** k, x: y ** k - 1, y: x * xy, xy, yy });
    }),
  );
}

export const beale = surface({
  value: (at) => overTerms(at, ({ r }) => r * r),
  gradient: (at) => [
    overTerms(at, ({ r, x }) => 2 * r * x),
    overTerms(at, ({ r, y }) => 2 * r * y),
  ],
  hessian(at) {
    const mixed = overTerms(at, ({ r, x, y, xy }) => 2 * (x * y + r * xy));
    return [
      [overTerms(at, ({ x }) => 2 * x * x), mixed],
      [mixed, overTerms(at, ({ r, y, yy }) => 2 * (y * y + r * yy))],
    ];
  },
  start: [1, -1.5],
  window: [
    [-4.5, 4.5],
    [-3, 3],
  ],
  zeros: [[3, 0.5]],
});
