// A key is a square: its 25 letter codes, row by row. J is written as I.
import { logFactorial, range } from '../../../arrays';
import { shuffle, type Random } from '../../../random';
import { InputError } from '../../../input-error';
import { fold, fromCodes, LATIN, toCodes } from '../../language/alphabet';

export const SIDE = 5;
export const CELLS = SIDE * SIDE;
/** ln of how many keys there are. The 25 rotations of a square are one key. */
export const LOG_SQUARES = logFactorial(CELLS - 1);
export const [I, J, Q, X, Z] = toCodes('ijqxz');

export const withoutJ = (letter: number): number => (letter === J ? I : letter);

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
const ENCIPHERING = pairRule(1);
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

/** The keyword's letters without repeats, then the rest of the alphabet. Anything but a–z is skipped. */
export function keyedSquare(
  keyword: ArrayLike<number>,
  square: Uint8Array = new Uint8Array(CELLS),
): Uint8Array {
  let used = 1 << J;
  let cell = 0;
  for (let i = 0; i < keyword.length + LATIN.length; i++) {
    const letter = i < keyword.length ? withoutJ(keyword[i]) : i - keyword.length;
    if (letter >= LATIN.length || used & (1 << letter)) continue;
    used |= 1 << letter;
    square[cell++] = letter;
  }
  return square;
}

export const randomSquare = (random: Random): Uint8Array => shuffle(random, keyedSquare([]));

/** How many letters come before those that end the square in alphabetical order. */
export function headLength(square: Uint8Array): number {
  let length = CELLS - 1;
  while (length > 0 && square[length - 1] < square[length]) length--;
  return length;
}

export function readKey(text: string): Uint8Array {
  const letters = fold(text, LATIN).replace(/[\s,/|'’-]/g, '');
  if (!/^[a-z]+$/.test(letters))
    throw new InputError(
      'A Playfair key is a keyword, or the 25 letters of the square, row by row.',
    );
  return keyedSquare(toCodes(letters));
}

/** In capitals and in pairs: fillers leave no place for the text's own layout. */
export function encipher(text: string, key: string): string {
  const square = readKey(key);
  const letters: number[] = [];
  // Q parts a doubled X, which X cannot.
  const fill = (): number => letters.push(letters.at(-1) === X ? Q : X);
  for (const letter of toCodes(fold(text, LATIN).replace(/[^a-z]/g, '')).map(withoutJ)) {
    if (letters.length % 2 === 1 && letters.at(-1) === letter) fill();
    letters.push(letter);
  }
  if (letters.length % 2 === 1) fill();
  const pairs = applyRule(
    ENCIPHERING,
    square,
    Uint8Array.from(letters),
    new Uint8Array(letters.length),
  );
  return fromCodes(pairs)
    .toUpperCase()
    .replace(/..(?=.)/g, '$& ');
}
