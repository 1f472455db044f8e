import { sum } from '../../../arrays';

export type Point = readonly [x: number, y: number];

/** A mixture of two round normal distributions, so its moments are known exactly. */
export const HILLS = [
  { weight: 0.6, x: -2, y: -1, sd: 1 },
  { weight: 0.4, x: 2.5, y: 1.25, sd: 0.8 },
];

const normal = (offset: number, sd: number): number =>
  Math.exp(-0.5 * (offset / sd) ** 2) / (sd * Math.sqrt(2 * Math.PI));

export const density = ([x, y]: Point): number =>
  sum(HILLS.map((hill) => hill.weight * normal(x - hill.x, hill.sd) * normal(y - hill.y, hill.sd)));

/** The density of x alone. */
export const marginalDensity = (x: number): number =>
  sum(HILLS.map((hill) => hill.weight * normal(x - hill.x, hill.sd)));
