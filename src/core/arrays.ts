export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** ln n! */
export function logFactorial(n: number): number {
  let total = 0;
  for (let factor = 2; factor <= n; factor++) total += Math.log(factor);
  return total;
}

export type Extent = [low: number, high: number];

/** The least and the greatest finite value. */
export function extent(values: ArrayLike<number>): Extent {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** The first item with the greatest measure. The list must not be empty. */
export function maxBy<T>(items: readonly T[], measure: (item: T) => number): T {
  const measures = items.map(measure);
  return items[measures.reduce((best, value, i) => (value > measures[best] ? i : best), 0)];
}

export function countEach<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The different items that occur at least so often, the commonest first. Ties keep their order. */
export const commonestFirst = <T>(items: Iterable<T>, fewest: number = 1): T[] =>
  [...countEach(items)]
    .filter(([, count]) => count >= fewest)
    .toSorted((a, b) => b[1] - a[1])
    .map(([item]) => item);

export function valuesAt(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** At most `most` evenly spread indices below `count`, the first and the last among them. */
export function spreadIndices(count: number, most: number): number[] {
  if (count <= most) return range(count);
  return range(most).map((i) => Math.round((i * (count - 1)) / (most - 1)));
}

/** Linear interpolation between order statistics. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const position = share * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}
