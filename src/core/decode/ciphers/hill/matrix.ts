import { range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';

export const SIZE = LATIN.length;

/** Two rows of two numbers from 0 to 25, one row after the other. */
export type Matrix = Uint8Array;
export type Row = readonly [number, number];

export const modulo = (value: number): number => ((value % SIZE) + SIZE) % SIZE;

/** Nothing for a number that shares a factor with 26. */
const RECIPROCALS = range(SIZE).map((value) =>
  range(SIZE).find((other) => (value * other) % SIZE === 1),
);

export const isInvertible = (first: Row, second: Row): boolean =>
  RECIPROCALS[modulo(first[0] * second[1] - first[1] * second[0])] !== undefined;

export const matrixOf = (first: Row, second: Row): Matrix =>
  Uint8Array.of(first[0], first[1], second[0], second[1]);

export const rowsOf = ([a, b, c, d]: Matrix): [Row, Row] => [
  [a, b],
  [c, d],
];

/** The 504 rows that an invertible matrix can have. */
export const ROWS: Row[] = range(SIZE * SIZE)
  .map((both): Row => [Math.floor(both / SIZE), both % SIZE])
  .filter((row) => [2, 13].every((factor) => row.some((value) => value % factor !== 0)));

/** Each of those rows goes with 312 others. */
export const KEY_LOGP = -Math.log(ROWS.length * 312);

export function randomMatrix(random: Random): Matrix {
  const matrix = Uint8Array.from({ length: 4 }, () => randomIndex(random, SIZE));
  return isInvertible(...rowsOf(matrix)) ? matrix : randomMatrix(random);
}

export function inverse([a, b, c, d]: Matrix): Matrix {
  const reciprocal = RECIPROCALS[modulo(a * d - b * c)];
  if (reciprocal === undefined) throw new RangeError('The matrix has no inverse.');
  return Uint8Array.from([d, -b, -c, a], (value) => modulo(value * reciprocal));
}

/** Each pair of an even number of letters, as a column, times the matrix. */
export function multiply(
  [a, b, c, d]: Matrix,
  letters: Uint8Array,
  into: Uint8Array = new Uint8Array(letters.length),
): Uint8Array {
  for (let at = 0; at < letters.length; at += 2) {
    into[at] = (a * letters[at] + b * letters[at + 1]) % SIZE;
    into[at + 1] = (c * letters[at] + d * letters[at + 1]) % SIZE;
  }
  return into;
}
