import { along, minus, norm, times, type Vector } from '../../vectors';
import type { Objective } from '../method';
import { across, polish, sizeOf } from './polish';
import { surroundingsOf, type Low } from './surroundings';

/** As shares of the point's size. */
const STRIDE = { first: 0.05, longest: 0.5 };
const MOST_STRIDES = 24;
/** A floor is taken to run on for ever once it is this many times farther out than the run's end. */
const FAR = 200;
const BISECTIONS = 24;
/** Three heights above a level floor are compared, each so many times the last. */
const HEIGHT_RATIO = 1e3;
/** On tᵖ the gaps between those heights widen by 1000^(1/p). On an exponential they are equal. */
const LEAST_WIDENING = 1.7;

const isAbove = (a: Low, b: Low): boolean => a.value > b.value + a.noise + b.noise;

/** Follows a valley's floor in growing strides. It is open if it gets far away without rising. */
function follow(
  objective: Objective,
  from: Low,
  heading: Vector,
  ceiling: number,
): { path: Low[]; isOpen: boolean } {
  const path: Low[] = [];
  let [here, least, hasRisen] = [from, from, false];
  for (let stride = STRIDE.first * sizeOf(from.x); path.length < MOST_STRIDES;) {
    const next = surroundingsOf(objective, here.x).lowest(stride, heading);
    path.push(next);
    hasRisen ||= isAbove(next, least);
    if (!Number.isFinite(next.value) || (hasRisen && next.value > ceiling)) break;
    if (sizeOf(next.x) > FAR * sizeOf(from.x)) return { path, isOpen: !hasRisen };
    if (next.value < least.value) least = next;
    [here, heading] = [next, minus(next.x, here.x)];
    stride = Math.min(2 * stride, STRIDE.longest * sizeOf(here.x));
  }
  return { path, isOpen: false };
}

/** Where a floor, listed from its level end, first reaches a height. */
function crossing(objective: Objective, floor: Low[], height: number): Vector | undefined {
  const above = floor.findIndex(({ value }) => value > height);
  if (above < 1) return undefined;
  const [from, to] = [floor[above - 1].x, floor[above].x];
  const [around, heading] = [surroundingsOf(objective, from), minus(to, from)];
  let [near, far, found] = [0, norm(heading), to];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (near + far) / 2;
    const { x, value } = around.lowest(middle, heading);
    if (value > height) [far, found] = [middle, x];
    else near = middle;
  }
  return found;
}

/** A circle can miss a very narrow floor, so a height that decides is checked across the valley. */
const floorHeightAt = (objective: Objective, x: Vector, heading: Vector): number =>
  x.length === 1
    ? objective.value(x)
    : polish(across(objective, x, heading), times(0, x).slice(1), 0).value;

const leastHeightOver = (level: number): number => Math.max(1e-10, 1e-14 * Math.abs(level));

/**
 * Rounding makes the tail of eˣ as level as that of max(0, x)², whose least value is attained.
 * They differ in how they rise from that level: the second from a point, the first from nowhere.
 */
function isAsymptote(
  objective: Objective,
  level: number,
  reaches: (height: number) => Vector | undefined,
): boolean {
  const [low, middle, high] = [0, 1, 2].map((power) =>
    reaches(level + leastHeightOver(level) * HEIGHT_RATIO ** power),
  );
  if (!low || !middle || !high) return false;
  const gap = norm(minus(middle, low));
  return (
    gap > 1e-6 * sizeOf(low) &&
    norm(minus(high, middle)) < LEAST_WIDENING * gap &&
    floorHeightAt(objective, high, minus(high, middle)) >
      level + leastHeightOver(level) * HEIGHT_RATIO
  );
}

/** On a wide level floor a walk has no valley to hold it, so straight lines are tried as well. */
function hasStraightTail(objective: Objective, x: Vector, value: number, uphill: Vector): boolean {
  const at = (distance: number): Vector => along(x, (distance * sizeOf(x)) / norm(uphill), uphill);
  const isLevel = (distance: number): boolean =>
    Math.abs(objective.value(at(distance)) - value) < leastHeightOver(value);
  if (![-STRIDE.first, -1, -FAR].every(isLevel)) return false;
  return isAsymptote(objective, objective.value(at(-FAR)), (height) => {
    let [near, far] = [-1, STRIDE.first];
    for (; !(objective.value(at(far)) > height); far *= 2) if (far > FAR) return undefined;
    for (let round = 0; round < 2 * BISECTIONS; round++) {
      const middle = (near + far) / 2;
      if (objective.value(at(middle)) > height) far = middle;
      else near = middle;
    }
    return at(far);
  });
}

/** Whether the point lies on a floor that falls for ever, however slowly. */
export function fallsForEver(objective: Objective, x: Vector, value: number): boolean {
  const here: Low = { x, value, noise: 8 * Number.EPSILON * Math.abs(value) };
  const first = surroundingsOf(objective, x).lowest(STRIDE.first * sizeOf(x));
  if (isAbove(first, here)) return false;
  const axes = x.flatMap((_, i) => [1, -1].map((sign) => times(0, x).with(i, sign)));
  if ([objective.gradient(x), ...axes].some((line) => hasStraightTail(objective, x, value, line)))
    return true;
  const ceiling = value + leastHeightOver(value) * HEIGHT_RATIO ** 2;
  const ways = [1, -1].map((sign) =>
    follow(objective, here, times(sign, minus(first.x, x)), ceiling),
  );
  const falls = ways.some(({ path, isOpen }, way) => {
    if (!isOpen) return false;
    const floor = [...path.toReversed(), ...ways[1 - way].path];
    const level = floor[0].value;
    const stillFalls =
      isAbove(floor[1], floor[0]) &&
      floorHeightAt(objective, x, minus(path[0].x, x)) > level + leastHeightOver(level);
    return (
      stillFalls || isAsymptote(objective, level, (height) => crossing(objective, floor, height))
    );
  });
  const ends = ways.map(({ path }) => path[path.length - 1]);
  const farEnd = ends.find((_, way) => ways[way].isOpen);
  if (falls || x.length <= 2 || !farEnd || ends.some((end) => end.value > ceiling)) return falls;
  // A direction that is level both ways can hide another that falls.
  return fallsForEver(across(objective, x, minus(farEnd.x, x)), times(0, x).slice(1), value);
}

const shifted = (x: Vector, axis: number, distance: number): Vector =>
  along(x, distance, times(0, x).with(axis, 1));

function eitherWay(x: Vector, test: (at: (distance: number) => Vector) => boolean): boolean {
  return x.some((_, axis) =>
    [1, -1].some((sign) => test((distance) => shifted(x, axis, sign * distance * sizeOf(x)))),
  );
}

/** Toward a pole, such as that of log x, each thousandfold approach gains as much as the last. */
export const isAtPole = (objective: Objective, x: Vector): boolean =>
  eitherWay(x, (at) => {
    const [near, middle, far] = [1e-13, 1e-10, 1e-7].map((step) => objective.value(at(step)));
    const gain = middle - near;
    return gain > 1e-6 * (1 + Math.abs(near)) && far > middle && far - middle < 1.2 * gain;
  });

/** Whether the function has no value within `radius`, a share of the point's size. */
export const isAtEdge = (objective: Objective, x: Vector, radius: number): boolean =>
  eitherWay(x, (at) => Number.isNaN(objective.value(at(radius))));
