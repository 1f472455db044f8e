import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { range, type Extent } from '../../arrays';
import { along, dot, minus, norm, times, type Vector } from '../../vectors';
import type { Objective } from '../method';
import { goldenSection } from './golden-section';

const RING_POINTS = 16;
/** Turns so small that what they change is rounding. */
const JITTERS = [-7e-14, -3e-14, -1e-14, 2e-14, 5e-14, 9e-14];
/** A curvature under this share of the greatest says nothing of which way is down. */
const NEARLY_FLAT = 1e-3;

/** Two unit vectors at right angles. */
type Plane = [Vector, Vector];

/** The lowest point found, and how much of its value may be rounding. */
export interface Low {
  x: Vector;
  value: number;
  noise: number;
}

export interface Surroundings {
  leastCurvature: number;
  /** The direction of the least curvature. */
  gentlest: Vector;
  /** The least and the greatest value at a distance from the point. */
  heights(radius: number): Extent;
  /** The lowest point at a distance: anywhere, or within about 60° of a heading. */
  lowest(radius: number, heading?: Vector): Low;
}

/** The least height that rounding cannot explain, near a point of this value and size. */
export const clearlyAbove = (value: number, size: number): number =>
  value + 8 * Number.EPSILON * Math.abs(value) + (Number.EPSILON * size) ** 2;

/** Each dip on the circle is followed down, so that no narrow valley slips through. */
function ring(
  objective: Objective,
  x: Vector,
  [a, b]: Plane,
  radius: number,
  heading?: Vector,
): { low: Low; high: number } {
  const pointAt = (angle: number): Vector =>
    // On a line, a ring is two points.
    x.length === 1
      ? [x[0] + (Math.cos(angle) < 0 ? -radius : radius)]
      : along(along(x, radius * Math.cos(angle), a), radius * Math.sin(angle), b);
  const height = (angle: number): number => {
    const point = pointAt(angle);
    if (heading && dot(minus(point, x), heading) < (radius * norm(heading)) / 2) return Infinity;
    const value = objective.value(point);
    return Number.isNaN(value) ? Infinity : value;
  };
  const spacing = (2 * Math.PI) / RING_POINTS;
  const heights = range(RING_POINTS).map((i) => height(i * spacing));
  let [angle, value] = [0, Infinity];
  heights.forEach((own, i) => {
    if (own < value) [angle, value] = [i * spacing, own];
    if (!(own < heights[(i + 1) % RING_POINTS] && own <= heights[(i || RING_POINTS) - 1])) return;
    const dip = goldenSection(height, (i - 1) * spacing, (i + 1) * spacing);
    const depth = height(dip);
    if (depth < value) [angle, value] = [dip, depth];
  });
  const jitter = JITTERS.map((turn) => Math.abs(height(angle + turn) - value));
  const noise =
    4 * Math.max(0, ...jitter.filter(Number.isFinite), Number.EPSILON * Math.abs(value));
  return {
    low: { x: pointAt(angle), value, noise: Number.isFinite(noise) ? noise : 0 },
    high: Math.max(...heights.filter(Number.isFinite)),
  };
}

/** The planes in which a way down could lie: those of the gentlest directions with each other one, and with the slope. */
function planesFor(directions: Vector[], curvatures: number[], gradient: Vector): Plane[] {
  if (directions.length === 1) return [[[1], [0]]];
  if (directions.length === 2)
    return [
      [
        [1, 0],
        [0, 1],
      ],
    ];
  const steepest = Math.max(...curvatures.map(Math.abs));
  const gentle = directions.filter(
    (_, i) => i === 0 || Math.abs(curvatures[i]) <= NEARLY_FLAT * steepest,
  );
  const planes = gentle.flatMap((a) =>
    directions.slice(directions.indexOf(a) + 1).map((b): Plane => [a, b]),
  );
  const across = along(gradient, -dot(gradient, directions[0]), directions[0]);
  return norm(across) > 0 && norm(across) < Infinity
    ? [...planes, [directions[0], times(1 / norm(across), across)]]
    : planes;
}

export function surroundingsOf(objective: Objective, x: Vector): Surroundings {
  // The decomposition squares entries, and fails if that overflows or underflows.
  const hessian = objective
    .hessian(x)
    .map((row) =>
      row.map((entry) => (Math.abs(entry) < 1e150 && Math.abs(entry) > 1e-150 ? entry : 0)),
    );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(hessian), {
    assumeSymmetric: true,
  });
  const directions = eigenvectorMatrix.transpose().to2DArray();
  const planes = planesFor(directions, realEigenvalues, objective.gradient(x));
  return {
    leastCurvature: realEigenvalues[0],
    gentlest: directions[0],
    heights(radius): Extent {
      const rings = planes.map((plane) => ring(objective, x, plane, radius));
      return [
        Math.min(...rings.map(({ low }) => low.value)),
        Math.max(...rings.map(({ high }) => high)),
      ];
    },
    lowest: (radius, heading) =>
      planes
        .map((plane) => ring(objective, x, plane, radius, heading).low)
        .reduce((least, low) => (low.value < least.value ? low : least)),
  };
}

/** The Newton step, by elimination without pivoting, which fails exactly when the Hessian is no bowl. */
function newtonStep(hessian: Vector[], gradient: Vector): Vector | undefined {
  const rows = hessian.map((row, i) => [...row, gradient[i]]);
  for (let k = 0; k < rows.length; k++) {
    if (!(rows[k][k] > 0)) return undefined;
    for (let i = 0; i < rows.length; i++)
      if (i !== k) rows[i] = along(rows[i], -rows[i][k] / rows[k][k], rows[k]);
  }
  return rows.map((row, i) => -row[rows.length] / row[i]);
}

/** The usual case, told cheaply: the point lies well within `radius` of the bottom of a bowl, whose sides do rise. */
export function isInBowl(objective: Objective, x: Vector, floor: number, radius: number): boolean {
  const step = newtonStep(objective.hessian(x), objective.gradient(x));
  const length = step ? norm(step) : NaN;
  if (!step || !(length > 0 && length < radius / 4)) return false;
  const rises = (direction: Vector, distance: number): boolean =>
    objective.value(along(x, distance, direction)) > floor &&
    objective.value(along(x, -distance, direction)) > floor;
  return rises(step, radius / length) && x.every((_, i) => rises(times(0, x).with(i, 1), radius));
}
