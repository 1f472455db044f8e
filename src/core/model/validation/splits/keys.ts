// What a split goes by, for each row of a design.
import { valuesAt } from '../../../arrays';
import { isCategorical, NO_TEXT, type Column } from '../../table/columns/column';
import type { Design } from '../../terms/design';

export interface Grouping {
  /** Numbered from 0. */
  groupOf: Int32Array;
  groups: number;
}

/** A row with no key is a group of its own. */
export function grouped(keys: Float64Array): Grouping {
  const known = new Map<number, number>();
  let groups = 0;
  const groupOf = Int32Array.from(keys, (key) => {
    const group = known.get(key) ?? groups++;
    if (!Number.isNaN(key)) known.set(key, group);
    return group;
  });
  return { groupOf, groups };
}

/** NaN for a gap. */
export const keysOf = (column: Column, kept: ArrayLike<number>): Float64Array =>
  isCategorical(column)
    ? Float64Array.from(kept, (row) =>
        (column.codes[row] ?? NO_TEXT) === NO_TEXT ? NaN : column.codes[row],
      )
    : valuesAt(column.values, kept);

/** Equal for rows that are equal in every predictor, and otherwise all but certain to differ. */
export function rowHashes({ predictors, response }: Design): Float64Array {
  const hashes = new Float64Array(response.length);
  predictors.forEach(({ values, center, scale }, j) => {
    // No sum of whole multiples of these is zero.
    const weight = (2 + Math.sin(j + 1)) / scale;
    for (let row = 0; row < hashes.length; row++) hashes[row] += weight * (values[row] - center);
  });
  return hashes;
}
