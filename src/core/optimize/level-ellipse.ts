import { range } from '../arrays';
import type { MapPoint } from './problem';

const POINTS = 96;

/** The contour of a quadratic bowl that lies `rise` above its bottom, as a polygon. */
export function levelEllipse(
  height: (point: MapPoint) => number,
  [x, y]: MapPoint,
  rise: number,
): MapPoint[] {
  // Three values fix the quadratic a·dx² + 2b·dx·dy + c·dy².
  const riseAt = (dx: number, dy: number): number => height([x + dx, y + dy]) - height([x, y]);
  const [a, c] = [riseAt(1, 0), riseAt(0, 1)];
  const b = (riseAt(1, 1) - a - c) / 2;
  return range(POINTS).map((i) => {
    const angle = (2 * Math.PI * i) / POINTS;
    const dy = Math.sin(angle) * Math.sqrt(rise / (c - b ** 2 / a));
    return [x + Math.cos(angle) * Math.sqrt(rise / a) - (b / a) * dy, y + dy];
  });
}
