import type { Progress } from '../../../progress';
import { BLOCK_ROWS, emptyBlock, fillBlock } from './basis';
import type { Design } from '../../terms/design';
import { transposed, zeros } from './matrix';

/** Four sums at once let the processor overlap the additions. */
function blockDot(a: Float64Array, b: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  for (let i = 0; i < a.length; i += 4) {
    s0 += a[i] * b[i];
    s1 += a[i + 1] * b[i + 1];
    s2 += a[i + 2] * b[i + 2];
    s3 += a[i + 3] * b[i + 3];
  }
  return s0 + s1 + (s2 + s3);
}

/**
 * Adds a multiple of `pivot` to columns j and j + 1, and leaves in `factors` their products with
 * `next`. One pass thus ends a reflection and begins the next, which halves the loads.
 */
function updatePair(
  block: Float64Array[],
  j: number,
  factors: Float64Array,
  pivot: Float64Array,
  next: Float64Array,
): void {
  const a = block[j], b = block[j + 1], fa = factors[j], fb = factors[j + 1]; // prettier-ignore
  let a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0; // prettier-ignore
  for (let i = 0; i < BLOCK_ROWS; i += 4) {
    let p = pivot[i], n = next[i]; // prettier-ignore
    a0 += n * (a[i] += fa * p);
    b0 += n * (b[i] += fb * p);
    p = pivot[i + 1];
    n = next[i + 1];
    a1 += n * (a[i + 1] += fa * p);
    b1 += n * (b[i + 1] += fb * p);
    p = pivot[i + 2];
    n = next[i + 2];
    a2 += n * (a[i + 2] += fa * p);
    b2 += n * (b[i + 2] += fb * p);
    p = pivot[i + 3];
    n = next[i + 3];
    a3 += n * (a[i + 3] += fa * p);
    b3 += n * (b[i + 3] += fb * p);
  }
  factors[j] = a0 + a1 + (a2 + a3);
  factors[j + 1] = b0 + b1 + (b2 + b3);
}

/** Folds a block of rows into the triangle with one Householder reflection for each column. */
function absorb(triangle: Float64Array[], columns: Float64Array[]): void {
  const count = columns.length;
  const block = [...columns, new Float64Array(BLOCK_ROWS)];
  // Each column's product with the pivot, and then the multiple of the pivot that it gains.
  const factors = Float64Array.from(block, (column) => blockDot(block[0], column));
  for (let k = 0; k < count; k++) {
    const [row, pivot, next, below] = [triangle[k], block[k], block[k + 1], factors[k]];
    if (below < 1e-280) factors.fill(0);
    else {
      const diagonal = (row[k] > 0 ? -1 : 1) * Math.sqrt(row[k] ** 2 + below);
      const head = row[k] - diagonal;
      row[k] = diagonal;
      for (let j = k + 1; j < count; j++) {
        factors[j] = (head * row[j] + factors[j]) / (diagonal * head);
        row[j] += factors[j] * head;
      }
    }
    const factor = factors[k + 1];
    for (let i = 0; i < BLOCK_ROWS; i++) next[i] += factor * pivot[i];
    factors[k + 1] = blockDot(next, next);
    for (let j = k + 2; j < count; j += 2) updatePair(block, j, factors, pivot, next);
  }
}

/** The rows of R in the QR decomposition of [working terms, response], in one pass over the data. */
export function* triangularize(design: Design): Progress<Float64Array[]> {
  const block = emptyBlock(design);
  const triangle = block.map(() => new Float64Array(block.length));
  for (let start = 0; start < design.response.length; start += BLOCK_ROWS) {
    fillBlock(design, start, block);
    absorb(triangle, block);
    yield start / design.response.length;
  }
  return triangle;
}

/** The same for any columns, of one length. */
export function triangleOfColumns(columns: Float64Array[]): Float64Array[] {
  const triangle = zeros(columns.length, columns.length);
  absorbAll(triangle, columns);
  return triangle;
}

function absorbAll(triangle: Float64Array[], columns: Float64Array[]): void {
  const block = zeros(columns.length, BLOCK_ROWS);
  for (let start = 0; start < columns[0].length; start += BLOCK_ROWS) {
    columns.forEach((column, j) =>
      block[j].fill(0).set(column.subarray(start, start + BLOCK_ROWS)),
    );
    absorb(triangle, block);
  }
}

/** Solves R x = b, where R is upper triangular and given by its columns. */
export function backSubstitute(columns: Float64Array[], b: Float64Array): Float64Array {
  const x = b.slice(0, columns.length);
  for (let j = columns.length - 1; j >= 0; j--) {
    const column = columns[j];
    const value = (x[j] /= column[j]);
    if (value !== 0) for (let i = 0; i < j; i++) x[i] -= column[i] * value;
  }
  return x;
}

/** Solves R x = b for each b. Four share each pass over R. */
export function backSubstituteEach(columns: Float64Array[], sides: number[][]): Float64Array[] {
  const size = columns.length;
  const solutions = sides.map((side) => Float64Array.from(side));
  const spare = new Float64Array(size);
  for (let k = 0; k < solutions.length; k += 4) {
    const [a, b = spare, c = spare, d = spare] = solutions.slice(k, k + 4);
    substituteFour(columns, a, b, c, d);
  }
  return solutions;
}

function substituteFour(
  columns: Float64Array[],
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  d: Float64Array,
): void {
  for (let j = columns.length - 1; j >= 0; j--) {
    const column = columns[j];
    const fa = (a[j] /= column[j]), fb = (b[j] /= column[j]), fc = (c[j] /= column[j]), fd = (d[j] /= column[j]); // prettier-ignore
    for (let i = 0; i < j; i++) {
      const value = column[i];
      a[i] -= value * fa;
      b[i] -= value * fb;
      c[i] -= value * fc;
      d[i] -= value * fd;
    }
  }
}

/** Solves Rᵀ x = b. */
export function forwardSubstitute(columns: Float64Array[], b: Float64Array): Float64Array {
  const x = b.slice();
  columns.forEach((column, j) => {
    let known = 0;
    for (let i = 0; i < j; i++) known += column[i] * x[i];
    x[j] = (x[j] - known) / column[j];
  });
  return x;
}

/** The triangle of two sets of rows together, from the triangle of each. */
export function merged(a: Float64Array[], b: Float64Array[]): Float64Array[] {
  const triangle = a.map((row) => row.slice());
  absorbAll(triangle, transposed(b));
  return triangle;
}
