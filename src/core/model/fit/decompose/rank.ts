import { normFrom, rotateRows, transposed, zeros } from './matrix';
import { backSubstitute } from './qr';

/** The working terms, split into those that are independent and those that follow from them. */
export interface Reduction {
  /** Indices of the independent terms. The intercept is the first. */
  basis: number[];
  /** The columns of R for those terms alone. */
  triangle: Float64Array[];
  /** Each term as a combination of the independent ones. */
  combinations: Float64Array[];
  /** Qᵀ times the centred response. */
  projection: Float64Array;
  /** What no choice of coefficients can explain. */
  leastSse: number;
}

/** Spreadsheets keep 15 digits, so a computed column is off by a few times the rounding level. */
const SAFETY = 64;

/** Givens rotations that clear column `pivot` below `row`. */
function clearBelow(rows: Float64Array[], pivot: number, row: number): void {
  for (let other = row + 1; other <= pivot; other++) rotateRows(rows[row], rows[other], pivot);
}

/** Takes the terms in order. One is dependent if what is new in it could be rounding error. */
export function reduce(rowsOfR: Float64Array[], rounding: number[], rows: number): Reduction {
  const columns = transposed(rowsOfR);
  const rotated = transposed(columns);
  const sizes = columns.map((column) => normFrom(column, 0));
  const noise = rounding.map((level, j) => SAFETY * level * sizes[j]);
  const currentColumn = (j: number): Float64Array => {
    for (let i = 0; i <= j; i++) columns[j][i] = rotated[i][j];
    return columns[j];
  };
  const basis: number[] = [];
  const triangle: Float64Array[] = [];
  const combinations = zeros(rounding.length, rounding.length);
  combinations.forEach((combination, term) => {
    const rank = basis.length;
    const column = currentColumn(term);
    const weights = backSubstitute(triangle, column);
    let doubt = noise[term];
    for (let i = 0; i < rank; i++) doubt += Math.abs(weights[i]) * noise[basis[i]];
    if (rank < rows && normFrom(column, rank) > doubt) {
      clearBelow(rotated, term, rank);
      basis.push(term);
      triangle.push(currentColumn(term));
      combination[rank] = 1;
      return;
    }
    // A weight that is only noise would let a huge column stand in for a tiny one.
    const least = Math.min(doubt, 100 * noise[term]);
    for (let i = 0; i < rank; i++)
      combination[i] = Math.abs(weights[i]) * sizes[basis[i]] <= least ? 0 : weights[i];
  });

  const inBasis = (column: Float64Array): Float64Array => column.subarray(0, basis.length);
  const response = currentColumn(rounding.length);
  return {
    basis,
    triangle: triangle.map(inBasis),
    combinations: combinations.map(inBasis),
    projection: inBasis(response),
    leastSse: basis.length === rows ? 0 : normFrom(response, basis.length) ** 2,
  };
}
