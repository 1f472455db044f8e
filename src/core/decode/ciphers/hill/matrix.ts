import { memoize } from 'es-toolkit';
import { range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';

export const MODULUS = LATIN.length;
const PRIMES = [2, 13];
/** How many rows a matrix may have, the usual number first. */
export const SIZES = [2, 3];

/** Rows of numbers from 0 to 25, one after the other. */
export type Matrix = Uint8Array;
export type Row = readonly number[];

export const modulo = (value: number): number => ((value % MODULUS) + MODULUS) % MODULUS;

/** Undefined for a number that shares a factor with 26. */
const RECIPROCALS = range(MODULUS).map((value) =>
  range(MODULUS).find((other) => (value * other) % MODULUS === 1),
);

export const sizeOf = (matrix: Matrix): number => Math.sqrt(matrix.length);

export const matrixOf = (rows: Row[]): Matrix => Uint8Array.from(([] as number[]).concat(...rows));

export function rowsOf(matrix: Matrix): Row[] {
  const size = sizeOf(matrix);
  return range(size).map((row) => [...matrix.subarray(row * size, (row + 1) * size)]);
}

export function transposed(matrix: Matrix): Matrix {
  const size = sizeOf(matrix);
  return matrix.map((_, at) => matrix[(at % size) * size + Math.floor(at / size)]);
}

function cofactor(rows: Row[], row: number, column: number): number {
  if (rows.length === 2) return (row === column ? 1 : -1) * rows[1 - row][1 - column];
  // Taking the other rows and columns in cyclic order gives the sign.
  const [upper, lower] = [rows[(row + 1) % 3], rows[(row + 2) % 3]];
  const [left, right] = [(column + 1) % 3, (column + 2) % 3];
  return upper[left] * lower[right] - upper[right] * lower[left];
}

const determinant = (rows: Row[]): number =>
  modulo(rows[0].reduce((total, value, column) => total + value * cofactor(rows, 0, column), 0));

export const isInvertible = (rows: Row[]): boolean => RECIPROCALS[determinant(rows)] !== undefined;

/** The rows that an invertible matrix can have, in order: 504 of two numbers, and 15,372 of three. */
export const possibleRows = memoize((size: number): Row[] =>
  range(size)
    .reduce<Row[]>(
      (rows) => rows.flatMap((row) => range(MODULUS).map((last) => [...row, last])),
      [[]],
    )
    .filter((row) => PRIMES.every((prime) => row.some((value) => value % prime !== 0))),
);

/** ln p of one invertible matrix. Modulo each prime, a row may be any that those above it do not span. */
export const keyLogpOf = (size: number): number =>
  -Math.log(
    PRIMES.flatMap((prime) => range(size).map((row) => prime ** size - prime ** row)).reduce(
      (product, choices) => product * choices,
    ),
  );

export function randomMatrix(random: Random, size: number): Matrix {
  const matrix = Uint8Array.from({ length: size * size }, () => randomIndex(random, MODULUS));
  return isInvertible(rowsOf(matrix)) ? matrix : randomMatrix(random, size);
}

export function inverse(matrix: Matrix): Matrix {
  const rows = rowsOf(matrix);
  const size = rows.length;
  const reciprocal = RECIPROCALS[determinant(rows)];
  if (reciprocal === undefined) throw new RangeError('The matrix has no inverse.');
  return matrix.map((_, at) =>
    modulo(reciprocal * cofactor(rows, at % size, Math.floor(at / size))),
  );
}

/** Each group of letters, as a column, times the matrix. The last group must be whole. */
export function multiply(
  matrix: Matrix,
  letters: Uint8Array,
  into: Uint8Array = new Uint8Array(letters.length),
): Uint8Array {
  const size = sizeOf(matrix) | 0;
  for (let start = 0; start < letters.length; start += size) {
    for (let row = 0; row < size; row++) {
      let total = 0;
      for (let i = 0; i < size; i++) total += matrix[row * size + i] * letters[start + i];
      into[start + row] = total % MODULUS;
    }
  }
  return into;
}
