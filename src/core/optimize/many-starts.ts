import { commonestFirst, quantile } from '../arrays';
import type { Reason } from './endings/reasons';
import { roundedWithin, type MapPoint, type MapWindow } from './problem';

/** Cells along each side of the window. */
export const GRID = 40;

/** How one method's run from one cell ended. */
export interface Ending {
  reason: Reason;
  value: number;
  /** Of the objective, its gradient and its Hessian. */
  evaluations: number;
  point: MapPoint;
}

/** Cells count along each row, from the bottom left. */
export function startOfCell(window: MapWindow, cell: number): MapPoint {
  const places = [cell % GRID, Math.floor(cell / GRID)];
  return window.map(([low, high], axis) => {
    const width = (high - low) / GRID;
    return roundedWithin(low + (places[axis] + 0.5) * width, width);
  }) as MapPoint;
}

export function cellAt(window: MapWindow, point: MapPoint): number {
  const [column, row] = window.map(([low, high], axis) =>
    Math.max(0, Math.min(GRID - 1, Math.floor((GRID * (point[axis] - low)) / (high - low)))),
  );
  return GRID * row + column;
}

/** End points within this share of the window of each other are one minimum. */
const SAME_PLACE = 0.02;
/** Past so many, as along a valley, the rest are one. */
const MOST_MINIMA = 40;

/** Numbers the minima that were reached, the commonest first. A run that failed has −1. */
export function numberMinima(
  byMethod: Ending[][],
  window: MapWindow,
): { numbers: number[][]; count: number } {
  const minima: MapPoint[] = [];
  const isNear = (a: MapPoint, b: MapPoint): boolean =>
    window.every(([low, high], axis) => Math.abs(a[axis] - b[axis]) <= SAME_PLACE * (high - low));
  const found = byMethod.map((endings) =>
    endings.map(({ reason, point }) => {
      if (reason !== 'converged') return -1;
      const known = minima.findIndex((minimum) => isNear(minimum, point));
      return known >= 0
        ? known
        : minima.length < MOST_MINIMA
          ? minima.push(point) - 1
          : MOST_MINIMA;
    }),
  );
  const order = commonestFirst(found.flat()).filter((minimum) => minimum >= 0);
  return {
    numbers: found.map((row) => row.map((minimum) => order.indexOf(minimum))),
    count: order.length,
  };
}

/** The median is over the runs that converged, and NaN if none did. */
export function tally(endings: Ending[]): { share: number; median: number } {
  const costs = Float64Array.from(
    endings.filter(({ reason }) => reason === 'converged'),
    ({ evaluations }) => evaluations,
  ).sort();
  return { share: costs.length / endings.length, median: quantile(costs, 0.5) };
}
