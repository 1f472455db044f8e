import { range } from '../../arrays';
import { createRandom, randomNormal } from '../../random';

export interface CurveDraw {
  /** The standard deviation of the noise. */
  noise: number;
  /** The seed of the noise. */
  sample: number;
}

/** The draw that is in public/data/curve.csv. */
export const DEFAULT_DRAW: CurveDraw = { noise: 0.3, sample: 1 };
export const MOST_NOISE = 1;
const POINTS = 18;

export const trueCurve = (x: number): number => Math.sin(Math.PI * x);

/** As CSV. Every sample has the same x values and differs in its noise alone, as the split of the error assumes. */
export function simulateCurve({ noise, sample }: CurveDraw): string {
  const [places, errors] = [DEFAULT_DRAW.sample, sample].map((seed) => {
    const random = createRandom(seed, 'curve');
    return range(POINTS).map(() => ({ offset: random(), error: randomNormal(random) }));
  });
  const lines = places.map(({ offset }, i) => {
    const x = -1 + (2 * (i + offset)) / POINTS;
    return `${x.toFixed(4)},${(trueCurve(x) + noise * errors[i].error).toFixed(4)}\n`;
  });
  return `x,y\n${lines.join('')}`;
}
