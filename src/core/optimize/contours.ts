import { contours } from 'd3-contour';
import { quantile, range } from '../arrays';
import type { Progress } from '../progress';
import type { MapWindow, Plane } from './problem';

export interface ContourMap {
  window: MapWindow;
  /** From low to high, the outlines of the ground above each level, as x, y, x, y… in 0–1. */
  levels: Float32Array[][];
}

const GRID = 140;
const LEVELS = 16;
/** Levels crowd toward the bottom, where the runs end. */
const CROWDING = 2.4;

/** The ground under a graph, as one level. */
function underGraph(height: Plane['height'], window: MapWindow): ContourMap {
  const [[left, right], [bottom, top]] = window;
  const points = range(4 * GRID + 1).flatMap((i) => {
    const across = i / (4 * GRID);
    const up = (height([left + across * (right - left), 0]) - bottom) / (top - bottom);
    return [across, Number.isNaN(up) ? -1 : Math.max(-1, Math.min(2, up))];
  });
  return { window, levels: [[Float32Array.from([0, -1, ...points, 1, -1])]] };
}

export function* contourMap({ height, isGraph }: Plane, window: MapWindow): Progress<ContourMap> {
  if (isGraph) return underGraph(height, window);
  const [[left, right], [bottom, top]] = window;
  const heights: number[] = [];
  for (const row of range(GRID)) {
    const y = bottom + ((top - bottom) * row) / (GRID - 1);
    for (const column of range(GRID))
      heights.push(height([left + ((right - left) * column) / (GRID - 1), y]));
    yield row / GRID;
  }
  const sorted = Float64Array.from(heights.filter(Number.isFinite)).sort();
  if (sorted.length === 0) return { window, levels: [] };
  // Where the function has no value, the ground is drawn as the highest.
  const filled = heights.map((value) =>
    Number.isFinite(value) ? value : sorted[sorted.length - 1],
  );
  const tracer = contours().size([GRID, GRID]);
  const levels = range(LEVELS).map((level) => {
    const threshold = quantile(sorted, ((level + 1) / (LEVELS + 1)) ** CROWDING);
    const rings = tracer.contour(filled, threshold).coordinates.flat();
    return rings.map((ring) => Float32Array.from(ring.flat(), (cell) => (cell - 0.5) / (GRID - 1)));
  });
  return { window, levels };
}
