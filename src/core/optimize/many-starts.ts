import { commonestFirst, quantile, range } from '../arrays';
import type { Location } from './endings/locate';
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
  /** Only if it converged. */
  minimum?: Location;
}

/** Cells count along each row, from the bottom left. */
const offsets = (cell: number): number[] => [cell % GRID, Math.floor(cell / GRID)];

export function startOfCell(window: MapWindow, cell: number): MapPoint {
  const places = offsets(cell);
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

/** A cell's turn in an ordered dither about the middle, which halves the spacing of the cells again and again. */
function turnOf(cell: number): number {
  const [column, row] = offsets(cell).map((place) => place - GRID / 2);
  let turn = 0;
  for (let bit = 1; bit < GRID; bit *= 2)
    turn = 4 * turn + ((column ^ row) & bit ? 2 : 0) + (row & bit ? 1 : 0);
  return turn;
}

/** The first cells go singly, for an early picture, and the rest in groups, for fewer messages. */
const TASKS = { single: 64, group: 16 };

/** Every cell once, from coarse to fine, in groups. */
export function coarseToFine(): number[][] {
  const turns = range(GRID * GRID).map(turnOf);
  const cells = range(GRID * GRID).toSorted((a, b) => turns[a] - turns[b]);
  const tasks: number[][] = [];
  while (cells.length > 0)
    tasks.push(cells.splice(0, tasks.length < TASKS.single ? 1 : TASKS.group));
  return tasks;
}

/** What a worker takes at a time. It is one method's, so that a quick method's map waits for no slow one. */
export interface Task {
  methodIndex: number;
  cells: number[];
}

export const tasksFor = (methodCount: number): Task[] =>
  coarseToFine().flatMap((cells) =>
    range(methodCount).map((methodIndex) => ({ methodIndex, cells })),
  );

const squaredDistance = (a: number, b: number): number =>
  ((a % GRID) - (b % GRID)) ** 2 + (Math.floor(a / GRID) - Math.floor(b / GRID)) ** 2;

/** `nearest` holds, for each cell, the closest one that has been run. This adds one that has. */
export function markRun(nearest: number[], run: number): void {
  for (let cell = 0; cell < GRID * GRID; cell++)
    if (cell >= nearest.length || squaredDistance(cell, run) < squaredDistance(cell, nearest[cell]))
      nearest[cell] = run;
}

function overlap(a: Location, b: Location): boolean {
  let squared = 0;
  for (let i = 0; i < a.center.length; i++) squared += (a.center[i] - b.center[i]) ** 2;
  return squared <= (a.radius + b.radius) ** 2;
}

/** Past so many, as along a valley, the rest are one. */
const MOST_MINIMA = 40;

/** Numbers the minima that were reached, the commonest first. A run that failed has −1. */
export function numberMinima(byMethod: Ending[][]): { numbers: number[][]; count: number } {
  const minima: Location[] = [];
  const found = byMethod.map((endings) =>
    endings.map(({ minimum }) => {
      if (!minimum) return -1;
      const known = minima.findIndex((other) => overlap(other, minimum));
      return known >= 0
        ? known
        : minima.length < MOST_MINIMA
          ? minima.push(minimum) - 1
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
