import type { Path } from '../../core/model/validation/path';
import type { Axis } from '../../ui/plot/axis';

/** The share of the range that lies between zero and the first λ of the grid. */
const GAP = 0.06;

/** The one range of λ that the slider and the plots share. Zero is at its left end. */
export function lambdaAxis({ path }: Path): Axis {
  const [low, high] = [path[1].lambda, path[path.length - 1].lambda];
  const zeroAt = low / 10 ** (GAP * (Math.log10(high) - Math.log10(low)));
  // The room before zero lets a mark there be drawn whole.
  return {
    label: 'λ',
    scale: 'log',
    domain: [zeroAt * (zeroAt / low) ** 0.3, high],
    zeroAt,
    lowestTick: low * (low / zeroAt) ** 0.4,
  };
}

/** A place on that range as a λ that is easy to read. */
export function lambdaNear({ path }: Path, value: number): number {
  if (value < 0.97 * path[1].lambda) return 0;
  return Math.min(path[path.length - 1].lambda, Number(value.toPrecision(3)));
}
