import { clamp } from 'es-toolkit';
import type { MapPoint } from '../../core/optimize/problem';

/** A line through the heights and weights, as a point on the ridge problem's map. */
export type Line = MapPoint;

/** A line's first number, in pounds per inch. */
export const SLOPES = [-2, 16] as const;
/** Its second: the weight that it gives at the mean height, in pounds. */
export const LEVELS = [120, 200] as const;

export const keptOnMap = ([slope, level]: Line): Line => [
  clamp(slope, ...SLOPES),
  clamp(level, ...LEVELS),
];

export const weightAt = ([slope, level]: Line, meanHeight: number, height: number): number =>
  level + slope * (height - meanHeight);
