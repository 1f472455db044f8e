import type { Extent } from '../../../core/arrays';
import { ellipseOutline, type Frame } from '../../../core/optimize/frames';
import type { MapPoint, MapWindow } from '../../../core/optimize/problem';

export interface Size {
  width: number;
  height: number;
}

/** A simplex can halve in one move, and must still be 60 px across before the camera has caught up. */
const LEAST_SIMPLEX_PX = 130;
const LEAST_STEP_PX = 70;
/** The share of each side that the working may take. */
const FILL = 0.7;
const RECENT_STEPS = 4;
/** As a share of a coordinate, the narrowest window that doubles can still divide. */
const NARROWEST = 1e-15;

const isFinitePoint = (point: MapPoint): boolean => point.every(Number.isFinite);
const spanOf = ([low, high]: Extent): number => high - low;
const middleOf = ([low, high]: Extent): number => (low + high) / 2;
const boundsOf = (points: MapPoint[]): Extent[] =>
  [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });

/** The latest step that went anywhere. Nelder-Mead's best point often stays where it is. */
function latestStep(frames: Frame[], index: number): MapPoint[] {
  const { point } = frames[index];
  let from = index;
  while (from > 0 && frames[from].point.every((value, axis) => value === point[axis])) from--;
  return [frames[from].point, point];
}

/**
 * The window that shows one iteration's working in a box of `size`. The simplex or the step is always
 * large and in view; trials and the model are too, where that allows. Shapes keep the proportions
 * that they have on a square map of `whole`.
 */
export function cameraAt(frames: Frame[], index: number, whole: MapWindow, size: Size): MapWindow {
  const { simplex, trials, ellipse } = frames[index];
  const subject = (simplex ?? latestStep(frames, index)).filter(isFinitePoint);
  if (subject.length === 0) return whole;
  const earlier = simplex
    ? (frames[index - 1]?.simplex ?? [])
    : frames
        .slice(Math.max(0, index - (trials ? 1 : RECENT_STEPS)), index)
        .map(({ point }) => point);
  const working = [
    ...subject,
    ...earlier,
    ...(trials ?? []),
    ...(ellipse ? ellipseOutline(ellipse) : []),
  ];
  const [inner, outer] = [boundsOf(subject), boundsOf(working.filter(isFinitePoint))];
  const sides = [size.width, size.height];

  // A scale is the number of pixels that a side of `whole` would take.
  const shares = (bounds: Extent[]): number[] =>
    bounds.map((side, axis) => spanOf(side) / spanOf(whole[axis]));
  const scaleToFit = (bounds: Extent[]): number =>
    Math.min(...shares(bounds).map((share, axis) => (FILL * sides[axis]) / share));
  const legible = (simplex ? LEAST_SIMPLEX_PX : LEAST_STEP_PX) / Math.max(...shares(inner));
  const wanted = Math.min(scaleToFit(inner), Math.max(scaleToFit(outer), legible));
  const scale = Number.isFinite(wanted) ? wanted : Math.min(...sides);

  return inner.map(([low, high], axis) => {
    const span = Math.max((spanOf(whole[axis]) * sides[axis]) / scale, NARROWEST * Math.abs(high));
    const reach = (FILL * span) / 2;
    const middle = Math.max(high - reach, Math.min(low + reach, middleOf(outer[axis])));
    return [middle - span / 2, middle + span / 2];
  }) as MapWindow;
}

export const between = <Pair extends [number, number]>(from: Pair, to: Pair, share: number): Pair =>
  (share >= 1 ? to : from.map((value, i) => value + share * (to[i] - value))) as Pair;

export const widened = (window: MapWindow, factor: number): MapWindow =>
  window.map((side) =>
    [-1, 1].map((sign) => middleOf(side) + (sign * factor * spanOf(side)) / 2),
  ) as MapWindow;
