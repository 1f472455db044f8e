import { extent } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { bidiagonalize, rowsOfProduct } from './bidiagonal';
import type { Svd } from './factors';

/** Every singular value may be off by ε times the largest, so past this the least has few digits. */
const WORST_CONDITION = 1e10;
/** It takes about two. */
const MOST_SWEEPS_PER_VALUE = 10;

/** Rotations of coordinates k and k + 1, for each k in turn from `first`: a cosine, then a sine. */
interface Sweep {
  first: number;
  left: Float64Array;
  right: Float64Array;
}

/** One implicit QR step with Wilkinson's shift on a bidiagonal block (Golub and Van Loan, §8.6). */
function chase(d: Float64Array, e: Float64Array, first: number, last: number): Sweep {
  const left = new Float64Array(2 * (last - first));
  const right = left.slice();
  const corner = d[last] ** 2 + e[last - 1] ** 2;
  const beside = d[last - 1] * e[last - 1];
  const half = (d[last - 1] ** 2 + (last - 1 > first ? e[last - 2] ** 2 : 0) - corner) / 2;
  const shift =
    corner - beside * (beside / (half + (half < 0 ? -1 : 1) * Math.hypot(half, beside)));
  let kept = d[first] ** 2 - shift;
  let bulge = d[first] * e[first];
  for (let k = first, at = 0; k < last; k++, at += 2) {
    let length = Math.sqrt(kept * kept + bulge * bulge);
    let cos = (right[at] = kept / length);
    let sin = (right[at + 1] = bulge / length);
    if (k > first) e[k - 1] = length;
    kept = cos * d[k] + sin * e[k];
    e[k] = cos * e[k] - sin * d[k];
    bulge = sin * d[k + 1];
    d[k + 1] *= cos;

    d[k] = length = Math.sqrt(kept * kept + bulge * bulge);
    cos = left[at] = kept / length;
    sin = left[at + 1] = bulge / length;
    kept = cos * e[k] + sin * d[k + 1];
    d[k + 1] = cos * d[k + 1] - sin * e[k];
    bulge = sin * e[k + 1];
    e[k + 1] *= cos;
  }
  e[last - 1] = kept;
  return { first, left, right };
}

/** Leaves the singular values, with signs, in `d`. Gives the sweeps that it took, if they settled. */
function diagonalize(d: Float64Array, e: Float64Array): Sweep[] | undefined {
  const sweeps: Sweep[] = [];
  const isNegligible = (k: number): boolean =>
    Math.abs(e[k]) <= (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1]));
  for (let last = d.length - 1; last > 0;) {
    let first = last;
    while (first > 0 && !isNegligible(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (sweeps.push(chase(d, e, first, last)) > MOST_SWEEPS_PER_VALUE * d.length)
      return undefined;
  }
  return sweeps;
}

/** Rotates the four rows from row `i`. What one rotation hands to the next stays in registers. */
function rotateFour(rows: Float64Array[], i: number, first: number, turns: Float64Array): void {
  const a = rows[i], b = rows[i + 1], c = rows[i + 2], d = rows[i + 3]; // prettier-ignore
  let k = first;
  let a0 = a[k], b0 = b[k], c0 = c[k], d0 = d[k]; // prettier-ignore
  for (let at = 0; at < turns.length; at = (at + 2) | 0) {
    const cos = turns[at], sin = turns[(at + 1) | 0], next = (k + 1) | 0; // prettier-ignore
    const a1 = a[next], b1 = b[next], c1 = c[next], d1 = d[next]; // prettier-ignore
    a[k] = cos * a0 + sin * a1;
    a0 = cos * a1 - sin * a0;
    b[k] = cos * b0 + sin * b1;
    b0 = cos * b1 - sin * b0;
    c[k] = cos * c0 + sin * c1;
    c0 = cos * c1 - sin * c0;
    d[k] = cos * d0 + sin * d1;
    d0 = cos * d1 - sin * d0;
    k = next;
  }
  a[k] = a0;
  b[k] = b0;
  c[k] = c0;
  d[k] = d0;
}

function* singularVectors(
  reflections: Float64Array[],
  sweeps: Sweep[],
  side: 'left' | 'right',
  size: number,
): Progress<number[][]> {
  const rows = yield* stage(rowsOfProduct(reflections, size), 0, 0.4);
  for (let i = 0; i < size; i += 4) {
    for (const sweep of sweeps) rotateFour(rows, i, sweep.first, sweep[side]);
    yield 0.4 + (0.6 * i) / size;
  }
  const filled = rows.slice(0, size);
  return filled.map((_, k) => filled.map((row) => row[k]));
}

/** The SVD of a square matrix, given by its columns, or nothing if it is too ill-conditioned. */
export function* golubKahanSvd(matrix: number[][]): Progress<Svd | undefined> {
  const size = matrix.length;
  // Fourth powers are taken below, which must stay in range.
  const [low, high] = extent(matrix.flatMap((column) => extent(column)));
  const scale = 2 ** Math.ceil(Math.log2(Math.max(-low, high)));
  const scaled = matrix.map((column) => column.map((value) => value / scale));
  const { diagonal, above, ...reflections } = yield* stage(bidiagonalize(scaled), 0, 0.3);
  const sweeps = diagonalize(diagonal, above);
  const values = Array.from(diagonal, (value) => scale * Math.abs(value));
  if (!sweeps || !(Math.max(...values) < WORST_CONDITION * Math.min(...values))) return undefined;
  const left = yield* stage(singularVectors(reflections.left, sweeps, 'left', size), 0.3, 0.65);
  const right = yield* stage(singularVectors(reflections.right, sweeps, 'right', size), 0.65, 1);
  return {
    values,
    left,
    right: right.map((vector, k) => (diagonal[k] < 0 ? vector.map((value) => -value) : vector)),
  };
}
