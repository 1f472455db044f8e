import { countEach, range } from '../../../arrays';

/** Whether `upper` has a heading over several columns, blank or repeated after the first, that `lower` divides. */
export const isDividedBy = (upper: string[], lower: string[]): boolean =>
  lower.some(
    (cell, i) => i > 0 && cell && cell !== lower[i - 1] && (!upper[i] || upper[i] === upper[i - 1]),
  );

/**
 * One label a column, from a header's rows, the lowest first. A column takes its lowest heading.
 * Where several would share one, the heading above goes before it: "Sales Q1", "Costs Q1".
 */
export function stackedLabels([lowest, ...uppers]: string[][]): string[] {
  let labels = lowest;
  for (const upper of uppers) {
    const counts = countEach(labels);
    const own = labels;
    let spanning = '';
    labels = range(Math.max(own.length, upper.length)).map((i) => {
      spanning = upper[i] || spanning;
      if (!own[i]) return upper[i] ?? '';
      const isShared = (counts.get(own[i]) ?? 0) > 1 && spanning !== own[i];
      return isShared ? `${spanning} ${own[i]}`.trim() : own[i];
    });
  }
  return labels;
}
