import type { Extent } from '../arrays';
import type { Vector } from '../vectors';
import type { Objective } from './method';

export type MapPoint = [x: number, y: number];
export type MapWindow = [x: Extent, y: Extent];

/** How a problem is drawn in two dimensions. The projection is linear, unless it is a graph. */
export interface Plane {
  axes: [x: string, y: string];
  window: MapWindow;
  project(x: Vector): MapPoint;
  /** A starting point that is drawn at `point`. */
  startAt(point: MapPoint): Vector;
  height(point: MapPoint): number;
  /** Set for a function of one variable, whose value is drawn upward. */
  isGraph?: boolean;
}

export interface Problem extends Objective {
  start: Vector;
  /** Null where it is not known. */
  minimum: { value: number; points: Vector[] } | null;
  /** A convex problem knows its minimum. */
  isConvex: boolean;
  /** What a value of 1 is in the user's units, if it is not 1. */
  valueUnit?: number;
  plane: Plane;
  variableNames: string[];
  /** A user's own, as it was understood. */
  formula?: string;
  /** The variables in the units that the user knows. */
  report(x: Vector): Vector;
  /** The inverse of `report`. */
  fromReported(reported: Vector): Vector;
}

interface Surface extends Objective {
  start: MapPoint;
  window: MapWindow;
  /** Where the function is zero, its least value. */
  zeros?: MapPoint[];
}

/** A function of x and y, drawn as it is. */
export const surface = ({ window, zeros, ...objective }: Surface): Problem => ({
  ...objective,
  minimum: zeros ? { value: 0, points: zeros } : null,
  isConvex: false,
  plane: {
    axes: ['x', 'y'],
    window,
    project: ([x, y]) => [x, y],
    startAt: (point) => [...point],
    height: objective.value,
  },
  variableNames: ['x', 'y'],
  report: (x) => x,
  fromReported: (x) => x,
});

/** A window that shows all the points, with room around them. */
export function windowAround(points: MapPoint[]): MapWindow {
  const around = (values: number[]): Extent => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = 0.45 * (high - low || Math.abs(high) || 1);
    return [low - room / 2, high + room];
  };
  return [around(points.map(([x]) => x)), around(points.map(([, y]) => y))];
}

/** To a thousandth of a span of the map, which keeps links short. */
export const roundedWithin = (value: number, span: number): number =>
  Number(value.toFixed(Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(span))))));
