import { range } from '../arrays';
import { norm, type Vector } from '../vectors';
import { goldenSection } from './golden-section';
import type { Claim } from './method';
import type { Problem } from './problem';
import type { Reason } from './reasons';

/** As shares of the point's size. A claim to have converged is given more room than a failure. */
const RADII = { claimed: [1e-3, 2e-2, 5e-2, 1e-5], failed: [1e-6] };
const RING_POINTS = 16;
const CLOSE_ENOUGH = { ofMinimum: 1e-7, ofStart: 1e-12 };
const LEVEL = 1e-8;

/** The least value on a circle. Each dip is followed down, so that no narrow valley slips through. */
function lowestAround(problem: Problem, [x, y]: Vector, radius: number): number {
  const height = (angle: number): number => {
    const value = problem.value([x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    return Number.isNaN(value) ? Infinity : value;
  };
  const spacing = (2 * Math.PI) / RING_POINTS;
  const heights = range(RING_POINTS).map((i) => height(i * spacing));
  const dips = heights.map((value, i) =>
    value < heights[(i + 1) % RING_POINTS] && value <= heights[(i + RING_POINTS - 1) % RING_POINTS]
      ? height(goldenSection(height, (i - 1) * spacing, (i + 1) * spacing))
      : value,
  );
  return Math.min(...dips, ...heights);
}

function isSaddle(problem: Problem, x: Vector, radius: number): boolean {
  const [[xx, xy], [, yy]] = problem.hessian(x);
  const leastCurvature = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  return norm(problem.gradient(x)) <= Math.max(0, -leastCurvature * radius);
}

/** A method's own test can pass on a saddle, a plateau or a crease, so its end point is examined. */
export function diagnose(problem: Problem, x: Vector, value: number, claim: Claim): Reason {
  if (problem.isConvex && problem.minimum) {
    const least = problem.minimum.value;
    const slack =
      CLOSE_ENOUGH.ofMinimum * least + CLOSE_ENOUGH.ofStart * problem.value(problem.start);
    if (value - least <= slack) return 'converged';
    return claim === 'converged' ? 'stalled' : claim;
  }
  const size = 1 + norm(x);
  const rounding = 8 * Number.EPSILON * Math.abs(value);
  let drop = 0;
  for (const radius of claim === 'converged' ? RADII.claimed : RADII.failed) {
    const rise = lowestAround(problem, x, radius * size) - value;
    if (rise > rounding + (Number.EPSILON * size) ** 2) return 'converged';
    drop = Math.max(drop, -rise);
  }
  if (claim !== 'converged') return claim;
  if (drop <= LEVEL * (1 + Math.abs(value))) return 'flat';
  return isSaddle(problem, x, RADII.claimed[0] * size) ? 'saddle' : 'stalled';
}
