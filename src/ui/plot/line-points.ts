import type { Area } from './series';

/** A point that is nearer than this to the one before it changes nothing that can be seen. */
const UNSEEN_PIXELS = 0.5;

const rounded = (pixel: number): number => Math.round(10 * pixel) / 10;

/** Each point as `x,y` in pixels, for SVG. A run that crawls has thousands, and few are kept. */
export function linePoints(area: Area, x: ArrayLike<number>, y: ArrayLike<number>): string[] {
  const points: string[] = [];
  let [lastLeft, lastTop] = [Infinity, Infinity];
  for (let i = 0; i < x.length; i++) {
    const [left, top] = [rounded(area.x(x[i])), rounded(area.y(y[i]))];
    const isUnseen = Math.abs(left - lastLeft) + Math.abs(top - lastTop) < UNSEEN_PIXELS;
    if (!Number.isFinite(left + top) || (isUnseen && i < x.length - 1)) continue;
    points.push(`${left},${top}`);
    [lastLeft, lastTop] = [left, top];
  }
  return points;
}

/** Path data for a dot at each point. They show under a stroke with round ends. */
export const dotsAt = (points: string[]): string => points.map((point) => `M${point}h0`).join('');

export const lineThrough = (points: string[]): string =>
  points.length > 0 ? `M${points.join(' ')}` : '';
