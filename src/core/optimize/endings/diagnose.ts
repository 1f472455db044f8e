import { along, norm, type Vector } from '../../vectors';
import type { Claim } from '../method';
import type { Problem } from '../problem';
import { fallsForEver, isAtEdge, isAtPole } from './no-minimum';
import type { Reason } from './reasons';
import { clearlyAbove, isInBowl, surroundingsOf, type Surroundings } from './surroundings';

/** As shares of the point's size. A claim to have converged is given more room than a failure. */
const RADII = { claimed: [1e-3, 2e-2, 5e-2, 1e-5], failed: [1e-6] };
const CLOSE_ENOUGH = { ofMinimum: 1e-7, ofStart: 1e-12 };
/** No point at these distances may be lower by more than this share of the value. */
const NEARBY = { radii: [1e-2, 1e-3, 1e-4, 1e-5, 1e-6], drop: 1e-5, floor: 1 };
const LEVEL = 1e-8;

/** A valley's floor lies no further below the point than this share of its walls' height. */
const FLOOR_SHARE = { claimed: 1e-2, failed: 1e-6 };
const MOST_CANCELLED = 1e3;
const VALLEY_RADII = [1e-3, 5e-2];

interface Diagnosis {
  reason: Reason;
  /** There is lower ground close by, which a fresh start might reach. */
  fellShort: boolean;
}

const diagnosisOf = (reason: Reason): Diagnosis => ({
  reason,
  fellShort: reason === 'line-search-failed' || reason === 'stalled',
});

const trustIn = (claim: Claim): keyof typeof RADII =>
  claim === 'converged' ? 'claimed' : 'failed';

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

/** At a cusp the curvature is hugely negative too, but there the ground rises to both sides. */
function isSaddle(problem: Problem, x: Vector, value: number, around: Surroundings): boolean {
  const radius = RADII.claimed[0] * (1 + norm(x));
  const slope = norm(problem.gradient(x));
  const [ahead, behind] = [radius, -radius].map((distance) =>
    problem.value(along(x, distance, around.gentlest)),
  );
  return slope === 0 || (slope <= -around.leastCurvature * radius && ahead + behind <= 2 * value);
}

/** A ring that is higher all round shows that a minimum lies inside it, but not that this point is that minimum. */
const isLowest = ({ heights }: Surroundings, value: number, size: number): boolean =>
  NEARBY.radii.every(
    (radius) => value - heights(radius * size)[0] <= NEARBY.drop * (Math.abs(value) + NEARBY.floor),
  );

/** What the ground close to a point that is in no plain bowl says of it. */
function judgeNearby(problem: Problem, x: Vector, value: number, claim: Claim): Reason {
  const size = 1 + norm(x);
  const trust = trustIn(claim);
  const around = surroundingsOf(problem, x);
  const unlessLower = (): Reason =>
    isLowest(around, value, size) ? 'converged' : claim === 'converged' ? 'stalled' : claim;
  let drop = 0;
  for (const radius of RADII[trust]) {
    const [lowest] = around.heights(radius * size);
    if (lowest > clearlyAbove(value, size)) return unlessLower();
    drop = Math.max(drop, value - lowest);
  }
  if (isOnValleyFloor(around, value, size, FLOOR_SHARE[trust])) return unlessLower();
  if (claim !== 'converged') return claim;
  if (drop <= LEVEL * (1 + Math.abs(value))) return 'flat';
  return isSaddle(problem, x, value, around) ? 'saddle' : 'stalled';
}

/** A method's own test can pass on a saddle, a plateau, a crease or an endless slope, so its end point is examined. */
export function diagnose(problem: Problem, x: Vector, value: number, claim: Claim): Diagnosis {
  if (problem.isConvex && problem.minimum) {
    const least = problem.minimum.value;
    const slack =
      CLOSE_ENOUGH.ofMinimum * least + CLOSE_ENOUGH.ofStart * problem.value(problem.start);
    if (value - least <= slack) return diagnosisOf('converged');
    return diagnosisOf(claim === 'converged' ? 'stalled' : claim);
  }
  const size = 1 + norm(x);
  if (isInBowl(problem, x, clearlyAbove(value, size), RADII[trustIn(claim)][0] * size))
    return diagnosisOf('converged');
  const nearby = diagnosisOf(judgeNearby(problem, x, value, claim));
  if (!['converged', 'stalled', 'flat'].includes(nearby.reason)) return nearby;
  if (isAtPole(problem, x)) return { ...nearby, reason: 'no-minimum' };
  if (nearby.reason !== 'converged' && isAtEdge(problem, x, RADII.claimed[0]))
    return { ...nearby, reason: 'edge' };
  return fallsForEver(problem, x, value) ? { ...nearby, reason: 'no-minimum' } : nearby;
}
