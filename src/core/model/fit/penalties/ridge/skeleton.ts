import { maxBy, range } from '../../../../arrays';
import { dot, norm } from '../../../../vectors';

/** Of each entry, so that small ones keep their digits too. */
const TOLERANCE = 1e-12;

/** `columns[k]` is Σ `weights[j][k]` × `columns[kept[j]]`, to rounding. */
export interface Skeleton {
  kept: number[];
  weights: Float64Array[];
}

/** At most `most` of some positive columns that give all the others, if there are so few. By pivoted Gram–Schmidt. */
export function skeletonOf(columns: Float64Array[], most: number): Skeleton | undefined {
  const largest = columns[0]?.map((_, i) => Math.max(...columns.map((column) => column[i])));
  const scaled = columns.map((column) => column.map((value, i) => value / largest[i]));
  const rests = scaled.map((column) => column.slice());
  const [kept, weights]: [number[], Float64Array[]] = [[], []];
  while (kept.length < most) {
    const pivot = maxBy(range(columns.length), (k) => norm(rests[k]));
    const direction = rests[pivot].slice();
    const parts = Float64Array.from(
      rests,
      (rest) => dot(direction, rest) / dot(direction, direction),
    );
    rests.forEach((rest, k) =>
      rest.forEach((value, i) => (rest[i] = value - parts[k] * direction[i])),
    );
    // The direction is the pivot less what the earlier columns gave of it.
    for (const earlier of weights) {
      const share = earlier[pivot];
      earlier.forEach((weight, k) => (earlier[k] = weight - share * parts[k]));
    }
    kept.push(pivot);
    weights.push(parts);
    if (
      rests.every((rest, k) =>
        rest.every((value, i) => Math.abs(value) <= TOLERANCE * scaled[k][i]),
      )
    )
      return { kept, weights };
  }
  return undefined;
}
