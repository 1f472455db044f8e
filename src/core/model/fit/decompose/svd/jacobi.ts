import type { Progress } from '../../../../progress';
import { norm } from '../../../../vectors';
import type { Svd } from './factors';

const MOST_SWEEPS = 60;
const USUAL_SWEEPS = 10;

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < a.length; i++) {
    const x = a[i], y = b[i]; // prettier-ignore
    a[i] = cos * x - sin * y;
    b[i] = sin * x + cos * y;
  }
}

/** The cosine and sine that make two columns orthogonal, unless they are so already. */
function rotationFor(first: Float64Array, second: Float64Array): [number, number] | undefined {
  let a = 0, b = 0, product = 0; // prettier-ignore
  for (let i = 0; i < first.length; i++) {
    const x = first[i], y = second[i]; // prettier-ignore
    a += x * x;
    b += y * y;
    product += x * y;
  }
  a = Math.sqrt(a);
  b = Math.sqrt(b);
  if (!(Math.abs(product) > Math.sqrt(first.length) * Number.EPSILON * a * b)) return undefined;
  const zeta = ((b - a) * (b + a)) / (2 * product);
  const tangent = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.hypot(1, zeta));
  const cos = 1 / Math.hypot(1, tangent);
  return [cos, cos * tangent];
}

/**
 * One-sided Jacobi SVD of a square matrix, given by its columns. The usual Golub–Kahan method
 * loses the small singular values when columns differ in scale, as 1e9 and 1e-9 do; this does not.
 */
export function* jacobiSvd(matrix: number[][]): Progress<Svd> {
  const columns = matrix.map((column) => Float64Array.from(column));
  const right = columns.map((column, j) => column.map((_, i) => Number(i === j)));
  for (let sweep = 0, settled = false; !settled && sweep < MOST_SWEEPS; sweep++) {
    settled = true;
    for (let i = 0; i < columns.length; i++) {
      for (let j = i + 1; j < columns.length; j++) {
        const rotation = rotationFor(columns[i], columns[j]);
        if (!rotation) continue;
        settled = false;
        rotate(columns[i], columns[j], rotation[0], rotation[1]);
        rotate(right[i], right[j], rotation[0], rotation[1]);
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
