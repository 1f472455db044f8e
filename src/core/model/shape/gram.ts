import { sum } from '../../arrays';

/** Inner products of weighted columns, block by block, each worked out when it is first asked for. */
export class BlockGram {
  private readonly columns: Float64Array[] = [];
  private readonly known: Float64Array[][] = [];
  private readonly rows: Int32Array;
  private readonly roots: Float64Array;
  readonly sizes: number[];

  constructor(blocks: number[][], weights: Float64Array) {
    this.rows = Int32Array.from(blocks.flat());
    this.roots = Float64Array.from(this.rows, (row) => Math.sqrt(weights[row]));
    this.sizes = blocks.map(({ length }) => length);
  }

  /** Scales the column to unit length, and returns its number. */
  add(values: ArrayLike<number>, center: number): number {
    const { rows, roots } = this;
    const column = new Float64Array(rows.length);
    let squares = 0;
    for (let i = 0; i < rows.length; i++) {
      column[i] = (values[rows[i]] - center) * roots[i];
      squares += column[i] * column[i];
    }
    const inverse = 1 / (Math.sqrt(squares) || 1);
    for (let i = 0; i < rows.length; i++) column[i] *= inverse;
    this.known.push([]);
    return this.columns.push(column) - 1;
  }

  /** The inner product within each block. */
  of(i: number, j: number): Float64Array {
    return i < j ? this.of(j, i) : (this.known[i][j] ??= this.multiply(i, j));
  }

  rowsIn(blocks: number[]): number {
    return sum(blocks.map((block) => this.sizes[block]));
  }

  private multiply(i: number, j: number): Float64Array {
    const [a, b, { sizes }] = [this.columns[i], this.columns[j], this];
    const products = new Float64Array(sizes.length);
    for (let block = 0, row = 0; block < sizes.length; block++) {
      const end = row + sizes[block];
      let even = 0, odd = 0; // prettier-ignore
      for (; row + 1 < end; row += 2) {
        even += a[row] * b[row];
        odd += a[row + 1] * b[row + 1];
      }
      if (row < end) even += a[row] * b[row++];
      products[block] = even + odd;
    }
    return products;
  }
}
