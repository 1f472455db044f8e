// A Polybius square is 25 letter codes, row by row. It omits one letter, usually J.
// A key starts with its squares, so what takes a square also takes a key, and reads the first.
import { logFactorial } from '../../../arrays';
import { shuffle, type Random } from '../../../random';
import { LATIN, toCodes } from '../../language/alphabet';

export const SIDE = 5;
export const CELLS = SIDE * SIDE;
export const LOG_SQUARES = logFactorial(CELLS);
/** A square with more letters than this before its alphabetical end has no keyword. */
export const LONGEST_HEAD = 18;
export const [I, J, Q, X, Z] = toCodes('ijqxz');

const SUM_OF_CODES = (LATIN.length * (LATIN.length - 1)) / 2;

export function omittedFrom(square: Uint8Array): number {
  let rest = SUM_OF_CODES;
  for (let cell = 0; cell < CELLS; cell++) rest -= square[cell];
  return rest;
}

/** Whether a square that omits this letter has one cell for I and J. */
export const joinsIAndJ = (omitted: number): boolean => omitted === I || omitted === J;

export const lacksJ = (square: Uint8Array): boolean => joinsIAndJ(omittedFrom(square));

/** The letter whose cell stands for this one. An omitted letter other than I or J has none, and stays. */
export const inSquare = (letter: number, omitted: number): number =>
  letter === omitted && joinsIAndJ(omitted) ? I + J - letter : letter;

export const rowOf = (cell: number): number => Math.floor(cell / SIDE);

export const cellAt = (row: number, column: number): number =>
  (row % SIDE) * SIDE + (column % SIDE);

/** Writes each letter's cell into `cellOf`. The square starts at `key[start]`. */
export function locate(key: Uint8Array, cellOf: Uint8Array, start: number = 0): void {
  for (let cell = 0; cell < CELLS; cell++) cellOf[key[start + cell]] = cell;
}

/** A view of one of a key's squares. */
export const squareIn = (key: Uint8Array, index: number = 0): Uint8Array =>
  key.subarray(index * CELLS, (index + 1) * CELLS);

/**
 * Fills a square with a keyword's letters without repeats, then the rest of the alphabet. The keyword runs from
 * `codes[from]` up to `codes[to]`. Anything but a–z is skipped.
 */
export function fillSquare(
  square: Uint8Array,
  omitted: number,
  codes: ArrayLike<number>,
  from: number,
  to: number,
): Uint8Array {
  const joined = inSquare(omitted, omitted);
  let unused = ((1 << LATIN.length) - 1) ^ (1 << omitted);
  let cell = 0;
  for (let at = from; at < to; at++) {
    const letter = codes[at] === omitted ? joined : codes[at];
    if (!(unused & (1 << letter))) continue;
    unused ^= 1 << letter;
    square[cell++] = letter;
  }
  for (; unused !== 0; unused &= unused - 1) square[cell++] = 31 - Math.clz32(unused & -unused);
  return square;
}

export const keyedSquare = (keyword: ArrayLike<number>, omitted: number = J): Uint8Array =>
  fillSquare(new Uint8Array(CELLS), omitted, keyword, 0, keyword.length);

export const randomSquare = (random: Random, omitted: number = J): Uint8Array =>
  shuffle(random, keyedSquare([], omitted));

/** How many letters come before those that end the square in alphabetical order. */
export function headLength(square: Uint8Array): number {
  let length = CELLS - 1;
  while (length > 0 && square[length - 1] < square[length]) length--;
  return length;
}
