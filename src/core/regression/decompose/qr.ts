import type { Progress } from '../../progress';
import { BLOCK_ROWS, emptyBlock, fillBlock } from './basis';
import type { Design } from '../design';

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

/** a += factor × b */
function blockAdd(a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < a.length; i += 4) {
    a[i] += factor * b[i];
    a[i + 1] += factor * b[i + 1];
    a[i + 2] += factor * b[i + 2];
    a[i + 3] += factor * b[i + 3];
  }
}

/** Folds a block of rows into the triangle with one Householder reflection for each column. */
function absorb(triangle: Float64Array[], block: Float64Array[]): void {
  block.forEach((pivot, k) => {
    const below = blockDot(pivot, pivot);
    if (below < 1e-280) return;
    const row = triangle[k];
    const diagonal = (row[k] > 0 ? -1 : 1) * Math.sqrt(row[k] ** 2 + below);
    const head = row[k] - diagonal;
    row[k] = diagonal;
    for (let j = k + 1; j < block.length; j++) {
      const factor = (head * row[j] + blockDot(pivot, block[j])) / (diagonal * head);
      row[j] += factor * head;
      blockAdd(block[j], factor, pivot);
    }
  });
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

/** Solves R x = b, where R is upper triangular and given by its columns. */
export function backSubstitute(columns: ArrayLike<number>[], b: ArrayLike<number>): number[] {
  const x = Array.from(columns, (_, i) => b[i]);
  for (let j = columns.length - 1; j >= 0; j--) {
    x[j] /= columns[j][j];
    for (let i = 0; i < j; i++) x[i] -= columns[j][i] * x[j];
  }
  return x;
}

/** Solves Rᵀ x = b. */
export function forwardSubstitute(columns: ArrayLike<number>[], b: ArrayLike<number>): number[] {
  const x: number[] = [];
  columns.forEach((column, j) => {
    x.push((b[j] - x.reduce((total, value, i) => total + column[i] * value, 0)) / column[j]);
  });
  return x;
}

/** The triangle of two sets of rows together, from the triangle of each. */
export function merged(a: Float64Array[], b: Float64Array[]): Float64Array[] {
  const triangle = a.map((row) => row.slice());
  for (let start = 0; start < b.length; start += BLOCK_ROWS) {
    const block = b.map((_, j) =>
      Float64Array.from({ length: BLOCK_ROWS }, (__, i) => b[start + i]?.[j] ?? 0),
    );
    absorb(triangle, block);
  }
  return triangle;
}
