import { BLOCK_ROWS } from './basis';

/** Columns of one block of rows, laid end to end. There is room for an even number. */
export const blockColumns = (count: number): Float64Array =>
  new Float64Array(BLOCK_ROWS * (count + 1));

/**
 * Column j of `out` becomes Σ weights[j][k] × column k of `columns`. Four rows of two columns share each
 * pass, so that the sums stay in registers.
 */
export function blockProduct(
  out: Float64Array,
  weights: Float64Array[],
  columns: Float64Array,
): void {
  const rows = BLOCK_ROWS | 0;
  for (let j = 0; j < weights.length; j += 2) {
    const first = weights[j];
    const second = weights[j + 1] ?? first;
    for (let i = 0; i < rows; i += 4) {
      let a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0; // prettier-ignore
      for (let k = 0, at = i; k < first.length; k++, at = (at + rows) | 0) {
        const a = first[k], b = second[k]; // prettier-ignore
        const c0 = columns[at], c1 = columns[(at + 1) | 0], c2 = columns[(at + 2) | 0], c3 = columns[(at + 3) | 0]; // prettier-ignore
        a0 += a * c0;
        a1 += a * c1;
        a2 += a * c2;
        a3 += a * c3;
        b0 += b * c0;
        b1 += b * c1;
        b2 += b * c2;
        b3 += b * c3;
      }
      const to = j * rows + i;
      out[to] = a0;
      out[to + 1] = a1;
      out[to + 2] = a2;
      out[to + 3] = a3;
      out[to + rows] = b0;
      out[to + rows + 1] = b1;
      out[to + rows + 2] = b2;
      out[to + rows + 3] = b3;
    }
  }
}
