import type { Progress } from '../../progress';
import { dot, norm } from '../../vectors';

/** A = Σ values[k] × left[k] right[k]ᵀ */
export interface Svd {
  values: number[];
  left: number[][];
  right: number[][];
}

const MOST_SWEEPS = 60;
const USUAL_SWEEPS = 10;

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    a[i] = cos * first - sin * b[i];
    b[i] = sin * first + cos * b[i];
  }
}

/**
 * One-sided Jacobi SVD of a square matrix, given by its columns. The usual Golub–Kahan method
 * loses the small singular values when columns differ in scale, as 1e9 and 1e-9 do; this does not.
 */
export function* jacobiSvd(matrix: number[][]): Progress<Svd> {
  const columns = matrix.map((column) => Float64Array.from(column));
  const right = columns.map((column, j) => column.map((_, i) => Number(i === j)));
  const tolerance = Math.sqrt(columns.length) * Number.EPSILON;
  for (let sweep = 0, settled = false; !settled && sweep < MOST_SWEEPS; sweep++) {
    settled = true;
    for (let i = 0; i < columns.length; i++) {
      for (let j = i + 1; j < columns.length; j++) {
        const [a, b] = [norm(columns[i]), norm(columns[j])];
        const product = dot(columns[i], columns[j]);
        if (!(Math.abs(product) > tolerance * a * b)) continue;
        settled = false;
        const zeta = ((b - a) * (b + a)) / (2 * product);
        const tangent = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.hypot(1, zeta));
        const cos = 1 / Math.hypot(1, tangent);
        rotate(columns[i], columns[j], cos, cos * tangent);
        rotate(right[i], right[j], cos, cos * tangent);
      }
      yield Math.min(1, (sweep + i / columns.length) / USUAL_SWEEPS);
    }
  }
  const values = columns.map(norm);
  return {
    values,
    left: columns.map((column, k) => Array.from(column, (value) => value / values[k])),
    right: right.map((column) => Array.from(column)),
  };
}
