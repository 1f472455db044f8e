import { range, sum } from '../../../../arrays';
import type { Rows } from '../../decompose/basis';
import type { Decomposition } from '../../decompose/decomposition';

/**
 * The design row by row, without its zeros, in working variables of like size. The intercept is column 0.
 * An indicator is not centred, so that a category costs one entry a row however many values it has.
 */
export interface SparseRows {
  start: Int32Array;
  column: Uint16Array;
  value: Float64Array;
  response: Float64Array;
  /** A term is `center + size × value`. */
  centers: number[];
  sizes: number[];
}

export function sparseRowsOf(
  { predictors, response }: Rows,
  { scaling, penalizeIntercept }: Pick<Decomposition, 'scaling' | 'penalizeIntercept'>,
): SparseRows {
  const terms = predictors.flatMap(({ values, degree }) =>
    range(degree).map((k) => ({ values, power: k + 1 })),
  );
  // A penalized intercept must stay a variable of its own.
  const centers = [
    0,
    ...terms.map(({ values }, j) =>
      penalizeIntercept
        ? scaling.shifts[j + 1]
        : values instanceof Uint8Array
          ? 0
          : scaling.means[j + 1],
    ),
  ];
  const sizes = centers.map(
    (center, j) => (j > 0 && Math.hypot(scaling.deviations[j], scaling.means[j] - center)) || 1,
  );
  const rows = response.length;
  const isSparse = (j: number): boolean =>
    terms[j].values instanceof Uint8Array && centers[j + 1] === 0;
  const most = rows + sum(terms.map(({ values }, j) => (isSparse(j) ? sum(values) : rows)));
  const [start, column, value] = [
    new Int32Array(rows + 1),
    new Uint16Array(most),
    new Float64Array(most),
  ];
  let next = 0;
  for (let row = 0; row < rows; row++) {
    value[next++] = 1;
    for (let j = 1; j <= terms.length; j++) {
      const { values, power } = terms[j - 1];
      const own = (power === 1 ? values[row] : values[row] ** power) - centers[j];
      if (own === 0) continue;
      column[next] = j;
      value[next++] = own / sizes[j];
    }
    start[row + 1] = next;
  }
  return { start, column, value, response, centers, sizes };
}

/** The log odds of each of some rows. */
export function logOddsOf(
  { start, column, value }: SparseRows,
  members: Int32Array,
  working: Float64Array,
): Float64Array {
  const logOdds = new Float64Array(members.length);
  for (let i = 0; i < members.length; i++) {
    let total = 0;
    for (let at = start[members[i]], end = start[members[i] + 1]; at < end; at++)
      total += value[at] * working[column[at]];
    logOdds[i] = total;
  }
  return logOdds;
}

/** From working variables to the data's own units. */
export function coefficientsOf({ centers, sizes }: SparseRows, working: Float64Array): number[] {
  const coefficients = sizes.map((size, j) => working[j] / size);
  coefficients[0] -= sum(coefficients.map((coefficient, j) => coefficient * centers[j]));
  return coefficients;
}
