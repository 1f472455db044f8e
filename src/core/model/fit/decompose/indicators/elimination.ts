// The steps of a Cholesky factorization, A = RᵀR, on the rows of A's upper half.
import { dotBetween } from '../matrix';

/** The first row from `from` on in which the pivot row is not zero. */
function nextFilled(row: Float64Array, from: number): number {
  while (from < row.length && row[from] === 0) from++;
  return from;
}

/**
 * Makes row `k` a row of R, and takes it out of the rows below, four to a pass. The values of one category
 * never meet, so with indicators many rows need nothing.
 */
export function eliminate(factor: Float64Array[], k: number): void {
  const row = factor[k];
  const size = row.length;
  const inverse = 1 / Math.sqrt(row[k]);
  for (let j = k; j < size; j++) row[j] *= inverse;
  for (let i = nextFilled(row, k + 1); i < size;) {
    const ib = nextFilled(row, i + 1), ic = nextFilled(row, ib + 1), id = nextFilled(row, ic + 1); // prettier-ignore
    const a = factor[i], fa = row[i]; // prettier-ignore
    if (id >= size) {
      for (let j = i; j < size; j++) a[j] -= fa * row[j];
      i = ib;
      continue;
    }
    const b = factor[ib], c = factor[ic], d = factor[id], fb = row[ib], fc = row[ic], fd = row[id]; // prettier-ignore
    a[i] -= fa * fa;
    a[ib] -= fa * fb;
    a[ic] -= fa * fc;
    b[ib] -= fb * fb;
    b[ic] -= fb * fc;
    c[ic] -= fc * fc;
    for (let j = id; j < size; j++) {
      const value = row[j];
      a[j] -= fa * value;
      b[j] -= fb * value;
      c[j] -= fc * value;
      d[j] -= fd * value;
    }
    i = nextFilled(row, id + 1);
  }
}

/** Solves RᵀR x = b in place. A row of zeros in R gives a zero in x. */
export function solveFactored(factor: Float64Array[], x: Float64Array): void {
  for (let k = 0; k < x.length; k++) {
    const row = factor[k];
    const value = (x[k] = row[k] === 0 ? 0 : x[k] / row[k]);
    if (value !== 0) for (let j = k + 1; j < x.length; j++) x[j] -= value * row[j];
  }
  for (let k = x.length - 1; k >= 0; k--) {
    const row = factor[k];
    if (row[k] !== 0) x[k] = (x[k] - dotBetween(row, x, k + 1, x.length)) / row[k];
  }
}
