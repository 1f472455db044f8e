import { norm, type Vector } from '../../vectors';
import type { Claim } from '../method';
import type { Problem } from '../problem';
import type { Reason } from './reasons';
import { isInBowl, surroundingsOf, type Surroundings } from './surroundings';

/** As shares of the point's size. A claim to have converged is given more room than a failure. */
const RADII = { claimed: [1e-3, 2e-2, 5e-2, 1e-5], failed: [1e-6] };
const CLOSE_ENOUGH = { ofMinimum: 1e-7, ofStart: 1e-12 };
const LEVEL = 1e-8;

/** A valley's floor lies no further below the point than this share of its walls' height. */
const FLOOR_SHARE = { claimed: 1e-2, failed: 1e-6 };
const MOST_CANCELLED = 1e3;
const VALLEY_RADII = [1e-3, 5e-2];

/** On a floor of equal minima, nothing is gained by going further, though the walls rise. A plateau has no walls. */
function isOnValleyFloor(
  { heights }: Surroundings,
  value: number,
  size: number,
  floorShare: number,
): boolean {
  const [[near], [far, top]] = VALLEY_RADII.map((radius) => heights(radius * size));
  const wall = top - value;
  // Terms as large as the walls may cancel on the floor, but steep walls must not excuse a real slope.
  const rounding =
    64 * Number.EPSILON * (Math.abs(value) + Math.min(MOST_CANCELLED, wall / VALLEY_RADII[1] ** 2));
  return (
    wall > LEVEL * (1 + Math.abs(value)) &&
    value - far <= floorShare * wall &&
    near - far <= rounding + Math.max(0, value - near) / 2
  );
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
  const floor = value + rounding + (Number.EPSILON * size) ** 2;
  const trust = claim === 'converged' ? 'claimed' : 'failed';
  if (isInBowl(problem, x, floor, RADII[trust][0] * size)) return 'converged';
  const around = surroundingsOf(problem, x);
  let drop = 0;
  for (const radius of RADII[trust]) {
    const [lowest] = around.heights(radius * size);
    if (lowest > floor) return 'converged';
    drop = Math.max(drop, value - lowest);
  }
  if (isOnValleyFloor(around, value, size, FLOOR_SHARE[trust])) return 'converged';
  if (claim !== 'converged') return claim;
  if (drop <= LEVEL * (1 + Math.abs(value))) return 'flat';
  const isSaddle =
    norm(problem.gradient(x)) <= Math.max(0, -around.leastCurvature * RADII.claimed[0] * size);
  return isSaddle ? 'saddle' : 'stalled';
}
