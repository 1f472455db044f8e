import type { Progress } from '../../../../progress';

/** A = U B Vᵀ. U and V are products of reflections I − vvᵀ, each given by its v. */
interface Bidiagonal {
  diagonal: Float64Array;
  above: Float64Array;
  left: Float64Array[];
  right: Float64Array[];
}

/** Vectors are worked on four at a time, which shares the loads. Three of zeros fill the last four. */
const paddedSquare = (size: number): Float64Array[] =>
  Array.from({ length: size + 3 }, () => new Float64Array(size));

/** Adds factors[j + m] × v to column j + m, for m from 0 to 3. */
function addToFour(
  columns: Float64Array[],
  j: number,
  factors: Float64Array,
  v: Float64Array,
  from: number,
): void {
  const a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3]; // prettier-ignore
  const fa = factors[j], fb = factors[j + 1], fc = factors[j + 2], fd = factors[j + 3]; // prettier-ignore
  for (let i = from; i < v.length; i++) {
    const value = v[i];
    a[i] += fa * value;
    b[i] += fb * value;
    c[i] += fc * value;
    d[i] += fd * value;
  }
}

/** Adds Σ factors[j + m] × column j + m to `total`. */
function addFromFour(
  columns: Float64Array[],
  j: number,
  factors: Float64Array,
  total: Float64Array,
  from: number,
): void {
  const a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3]; // prettier-ignore
  const fa = factors[j], fb = factors[j + 1], fc = factors[j + 2], fd = factors[j + 3]; // prettier-ignore
  for (let i = from; i < total.length; i++)
    total[i] += fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]);
}

/** Applies I − vvᵀ, where v is zero before `from`, to the columns from that one on. */
function reflect(columns: Float64Array[], v: Float64Array, from: number): void {
  const factors = new Float64Array(columns.length);
  for (let j = from; j < v.length; j += 4) {
    const a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3]; // prettier-ignore
    let fa = 0, fb = 0, fc = 0, fd = 0; // prettier-ignore
    for (let i = from; i < v.length; i++) {
      const value = v[i];
      fa -= value * a[i];
      fb -= value * b[i];
      fc -= value * c[i];
      fd -= value * d[i];
    }
    factors[j] = fa;
    factors[j + 1] = fb;
    factors[j + 2] = fc;
    factors[j + 3] = fd;
    addToFour(columns, j, factors, v, from);
  }
}

/** Turns `v` into the Householder vector that clears it after `from`. Returns what is left there. */
function toReflection(v: Float64Array, from: number): number {
  v.fill(0, 0, from);
  let squares = 0;
  for (let i = from; i < v.length; i++) squares += v[i] * v[i];
  if (squares === 0) return 0;
  const head = (v[from] > 0 ? -1 : 1) * Math.sqrt(squares);
  const length = Math.sqrt(squares - head * v[from]);
  v[from] -= head;
  for (let i = from; i < v.length; i++) v[i] /= length;
  return head;
}

/** Householder bidiagonalization of a square matrix, given by its columns. */
export function* bidiagonalize(matrix: number[][]): Progress<Bidiagonal> {
  const size = matrix.length;
  const columns = paddedSquare(size);
  matrix.forEach((column, j) => columns[j].set(column));
  const [diagonal, above] = [new Float64Array(size), new Float64Array(size)];
  const [left, right]: Float64Array[][] = [[], []];
  const [row, image] = [new Float64Array(columns.length), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    left.push(columns[k].slice());
    diagonal[k] = toReflection(left[k], k);
    reflect(columns, left[k], k);
    if (k === size - 1) break;

    for (let j = k + 1; j < size; j++) row[j] = columns[j][k];
    above[k] = toReflection(row, k + 1);
    right.push(row.slice(0, size));
    image.fill(0);
    for (let j = k + 1; j < size; j += 4) addFromFour(columns, j, row, image, k + 1);
    for (let i = k + 1; i < size; i++) image[i] = -image[i];
    for (let j = k + 1; j < size; j += 4) addToFour(columns, j, row, image, k + 1);
    yield k / size;
  }
  return { diagonal, above, left, right };
}

/** The rows of a product of reflections, of which the last acts on the last coordinate alone. */
export function* rowsOfProduct(
  reflections: Float64Array[],
  size: number,
): Progress<Float64Array[]> {
  const [columns, rows] = [paddedSquare(size), paddedSquare(size)];
  for (let j = 0; j < size; j++) columns[j][j] = 1;
  for (let done = 1; done <= reflections.length; done++) {
    reflect(columns, reflections[reflections.length - done], size - done);
    yield done / size;
  }
  for (let j = 0; j < size; j++) for (let i = 0; i < size; i++) rows[i][j] = columns[j][i];
  return rows;
}
