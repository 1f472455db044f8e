// A key is a square: its 25 letter codes, row by row. It omits one letter, usually J.
import { logFactorial, range } from '../../../arrays';
import { shuffle, type Random } from '../../../random';
import { LATIN, toCodes } from '../../language/alphabet';

export const SIDE = 5;
export const CELLS = SIDE * SIDE;
/** ln of how many keys there are. The 25 rotations of a square are one key. */
export const LOG_SQUARES = logFactorial(CELLS - 1);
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

export const cellAt = (row: number, column: number): number =>
  (row % SIDE) * SIDE + (column % SIDE);

/** For the cells a and b, at 2 (25a + b): the two cells that replace them, so many steps along a shared line. */
const pairRule = (steps: number): Uint8Array =>
  Uint8Array.from(
    range(CELLS * CELLS).flatMap((pair) => {
      const [a, b] = [Math.floor(pair / CELLS), pair % CELLS];
      const [rowA, rowB, columnA, columnB] = [
        Math.floor(a / SIDE),
        Math.floor(b / SIDE),
        a % SIDE,
        b % SIDE,
      ];
      if (rowA === rowB) return [cellAt(rowA, columnA + steps), cellAt(rowB, columnB + steps)];
      if (columnA === columnB)
        return [cellAt(rowA + steps, columnA), cellAt(rowB + steps, columnB)];
      return [cellAt(rowA, columnB), cellAt(rowB, columnA)];
    }),
  );
export const ENCIPHERING = pairRule(1);
export const DECIPHERING = pairRule(SIDE - 1);

/** Fills `into` from the start of `letters`. */
export function applyRule(
  rule: Uint8Array,
  square: Uint8Array,
  letters: Uint8Array,
  into: Uint8Array,
): Uint8Array {
  const cellOf = new Uint8Array(LATIN.length);
  for (let cell = 0; cell < CELLS; cell++) cellOf[square[cell]] = cell;
  for (let at = 0; at < into.length; at += 2) {
    const pair = 2 * (cellOf[letters[at]] * CELLS + cellOf[letters[at + 1]]);
    into[at] = square[rule[pair]];
    into[at + 1] = square[rule[pair + 1]];
  }
  return into;
}

/** The first `length` plain letters. A cell for both I and J is read as I. */
export function decipher(square: Uint8Array, letters: Uint8Array, length: number): Uint8Array {
  const omitted = omittedFrom(square);
  const written = letters.subarray(0, length + 1).map((letter) => inSquare(letter, omitted));
  const plain = applyRule(DECIPHERING, square, written, new Uint8Array(length));
  return omitted === I ? plain.map((letter) => inSquare(letter, J)) : plain;
}

/** The keyword's letters without repeats, then the rest of the alphabet. Anything but a–z is skipped. */
export function keyedSquare(
  keyword: ArrayLike<number>,
  omitted: number = J,
  square: Uint8Array = new Uint8Array(CELLS),
): Uint8Array {
  let used = 1 << omitted;
  let cell = 0;
  for (let i = 0; i < keyword.length + LATIN.length; i++) {
    const letter = i < keyword.length ? inSquare(keyword[i], omitted) : i - keyword.length;
    if (letter >= LATIN.length || used & (1 << letter)) continue;
    used |= 1 << letter;
    square[cell++] = letter;
  }
  return square;
}

export const randomSquare = (random: Random, omitted: number = J): Uint8Array =>
  shuffle(random, keyedSquare([], omitted));

/** How many letters come before those that end the square in alphabetical order. */
export function headLength(square: Uint8Array): number {
  let length = CELLS - 1;
  while (length > 0 && square[length - 1] < square[length]) length--;
  return length;
}
