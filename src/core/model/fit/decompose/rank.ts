import { sum } from '../../../arrays';
import { norm } from '../../../vectors';
import { backSubstitute } from './qr';

/** The working terms, split into those that are independent and those that follow from them. */
export interface Reduction {
  /** Indices of the independent terms. The intercept is the first. */
  basis: number[];
  /** The columns of R for those terms alone. */
  triangle: number[][];
  /** Each term as a combination of the independent ones. */
  combinations: number[][];
  /** Qᵀ times the centred response. */
  projection: number[];
  /** What no choice of coefficients can explain. */
  leastSse: number;
}

/** Spreadsheets keep 15 digits, so a computed column is off by a few times the rounding level. */
const SAFETY = 64;

/** Givens rotations that clear `columns[pivot]` below `row`, applied to all later columns too. */
function clearBelow(columns: Float64Array[], pivot: number, row: number): void {
  for (let other = row + 1; other <= pivot; other++) {
    const length = Math.hypot(columns[pivot][row], columns[pivot][other]);
    if (columns[pivot][other] === 0) continue;
    const [cos, sin] = [columns[pivot][row] / length, columns[pivot][other] / length];
    for (const column of columns.slice(pivot)) {
      const upper = column[row];
      column[row] = cos * upper + sin * column[other];
      column[other] = cos * column[other] - sin * upper;
    }
  }
}

/** Takes the terms in order. One is dependent if what is new in it could be rounding error. */
export function reduce(rowsOfR: Float64Array[], rounding: number[], rows: number): Reduction {
  const columns = rowsOfR.map((_, j) => Float64Array.from(rowsOfR, (row) => row[j]));
  const noise = rounding.map((level, j) => SAFETY * level * norm(columns[j]));
  const basis: number[] = [];
  const triangle: number[][] = [];
  const combinations = rounding.map((_, term) => {
    const rank = basis.length;
    const weights = backSubstitute(triangle, columns[term]);
    const doubt = noise[term] + sum(weights.map((w, i) => Math.abs(w) * noise[basis[i]]));
    if (rank < rows && norm(columns[term].subarray(rank)) > doubt) {
      clearBelow(columns, term, rank);
      basis.push(term);
      triangle.push(Array.from(columns[term].subarray(0, rank + 1)));
      return [...weights.fill(0), 1];
    }
    // A weight that is only noise would let a huge column stand in for a tiny one.
    const isNoise = (w: number, i: number): boolean =>
      Math.abs(w) * norm(triangle[i]) <= Math.min(doubt, 100 * noise[term]);
    return weights.map((w, i) => (isNoise(w, i) ? 0 : w));
  });

  const padded = (values: number[]): number[] => basis.map((_, i) => values[i] ?? 0);
  const response = columns[rounding.length];
  return {
    basis,
    triangle: triangle.map(padded),
    combinations: combinations.map(padded),
    projection: Array.from(response.subarray(0, basis.length)),
    leastSse: basis.length === rows ? 0 : norm(response.subarray(basis.length)) ** 2,
  };
}
