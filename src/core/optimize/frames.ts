import { along, dot, minus, norm, times, transform, type Vector } from '../vectors';
import type { Iterate } from './method';
import type { Counts, Step } from './minimize';
import type { MapPoint, Problem } from './problem';

/** An iterate and its working, as the map draws them. */
export interface Frame {
  iteration: number;
  /** In the user's units. */
  x: Vector;
  point: MapPoint;
  value: number;
  /** From the nearest known minimum, or NaN. */
  distance: number;
  counts: Counts;
  move: string;
  simplex?: MapPoint[];
  trials?: MapPoint[];
  /** The direction opposite to the gradient, where the step began. */
  downhill?: MapPoint;
  /** The points center + cos t × axes[0] + sin t × axes[1]. */
  ellipse?: { center: MapPoint; axes: MapPoint[] };
}

const ELLIPSE_POINTS = 96;

export const ellipseOutline = ({
  center,
  axes: [a, b],
}: NonNullable<Frame['ellipse']>): MapPoint[] =>
  Array.from({ length: ELLIPSE_POINTS }, (_, i) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / ELLIPSE_POINTS));
    return [center[0] + cos * a[0] + sin * b[0], center[1] + cos * a[1] + sin * b[1]];
  });

function inverted([[a, b], [, d]]: Vector[]): Vector[] {
  const determinant = a * d - b * b;
  return [
    [d / determinant, -b / determinant],
    [-b / determinant, a / determinant],
  ];
}

/** The contour of the quadratic model through the point it was made at, if the model is a bowl. */
function modelEllipse(
  problem: Problem,
  from: Vector,
  gradient: Vector,
  model: Iterate['model'],
): Frame['ellipse'] {
  if (!model) return undefined;
  const inverse = model === 'hessian' ? inverted(problem.hessian(from)) : model.inverse;
  const step = transform(inverse, gradient);
  const size = Math.sqrt(dot(gradient, step));
  // The columns of the inverse's Cholesky factor are conjugate radii.
  const [[a, b], [, d]] = inverse;
  const radii = [
    [Math.sqrt(a), b / Math.sqrt(a)],
    [0, Math.sqrt(d - (b * b) / a)],
  ];
  const axes = radii.map((radius) => problem.plane.project(along([0, 0], size, radius)));
  if (!axes.flat().every(Number.isFinite)) return undefined;
  return { center: problem.plane.project(minus(from, step)), axes };
}

/** In more than two dimensions a simplex or an ellipsoid has no faithful picture, so none is made. */
export function toFrame(
  problem: Problem,
  { iterate, counts }: Step,
  iteration: number,
  from: Vector,
): Frame {
  const { project } = problem.plane;
  const { x, value, move, simplex, trials, model } = iterate;
  const isPlanar = x.length === 2;
  const gradient =
    iteration > 0 && !simplex && !problem.plane.isGraph ? problem.gradient(from) : undefined;
  const distances = problem.minimum?.points.map((point) => norm(minus(x, point))) ?? [NaN];
  return {
    iteration,
    x: problem.report(x),
    point: project(x),
    value: value * (problem.valueUnit ?? 1),
    distance: Math.min(...distances),
    counts,
    move,
    simplex: isPlanar ? simplex?.map(project) : undefined,
    trials: isPlanar || !simplex ? trials?.map(project) : undefined,
    downhill: gradient && project(times(-1, gradient)),
    ellipse: isPlanar && gradient ? modelEllipse(problem, from, gradient, model) : undefined,
  };
}
