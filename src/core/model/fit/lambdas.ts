import { range, type Extent } from '../../arrays';

const GRID_POINTS = 100;

/** λ = 0, then a logarithmic grid between two powers of ten. */
export function lambdasBetween([low, high]: Extent): number[] {
  const [from, to] = [Math.max(-300, low), Math.min(300, high)];
  return [
    0,
    ...range(GRID_POINTS).map((i) =>
      Number((10 ** (from + ((to - from) * i) / (GRID_POINTS - 1))).toPrecision(3)),
    ),
  ];
}
