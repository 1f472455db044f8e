// In each group, all the rows of the letters are written out, then all the columns, and read again in pairs.
import { range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { asInSquare, type Decoder } from '../squares/decoder';
import { CELLS, rowOf, SIDE } from '../squares/square';
import { periodOf, WHOLE_TEXT } from './key';

/** Where the row and the column of the plain letter at a place are, among the two coordinates of each cipher letter. */
export function placesOf(at: number, letters: number, period: number): [number, number] {
  const size = period === WHOLE_TEXT ? letters : period;
  const start = at - (at % size);
  return [start + at, start + at + Math.min(size, letters - start)];
}

export function encipher(plain: Uint8Array, key: Uint8Array): Uint8Array {
  const coordinates = new Uint8Array(2 * plain.length);
  plain.forEach((letter, at) => {
    const [row, column] = placesOf(at, plain.length, periodOf(key));
    const cell = key.indexOf(letter);
    [coordinates[row], coordinates[column]] = [rowOf(cell), cell % SIDE];
  });
  return plain.map((_, at) => key[SIDE * coordinates[2 * at] + coordinates[2 * at + 1]]);
}

const ROW_OF = Uint8Array.from(range(CELLS), rowOf);

/** `written` is the whole ciphertext, as its length decides the last group. */
export function decoderOf(written: Uint8Array, like: Uint8Array, length: number): Decoder {
  const inSquare = asInSquare(Uint8Array.from(range(LATIN.length)), like);
  /** The row and the column of each letter of the alphabet. */
  const coordinates = new Uint8Array(2 * LATIN.length);
  /** Where among those each plain letter's row and column are. */
  const [rows, columns] = [new Uint8Array(length), new Uint8Array(length)];
  const sourceOf = (place: number): number => 2 * inSquare[written[place >> 1]] + (place & 1);
  for (let at = 0; at < length; at++) {
    const [row, column] = placesOf(at, written.length, periodOf(like));
    rows[at] = sourceOf(row);
    columns[at] = sourceOf(column);
  }
  return {
    prepare(key): void {
      for (let cell = 0; cell < CELLS; cell++) {
        coordinates[2 * key[cell]] = ROW_OF[cell];
        coordinates[2 * key[cell] + 1] = cell - SIDE * ROW_OF[cell];
      }
    },
    decode(key, into, from, to): void {
      for (let at = from; at < to; at++)
        into[at] = key[SIDE * coordinates[rows[at]] + coordinates[columns[at]]];
    },
  };
}

const ordersOf = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first, at) =>
        ordersOf(items.toSpliced(at, 1)).map((rest) => [first, ...rest]),
      );

/** The squares that act as a key's does: those with its rows and its columns in one other order. */
export const reorderingsOf = (key: Uint8Array): Uint8Array[] =>
  ordersOf(range(SIDE)).map((order) =>
    ROW_OF.map((row, cell) => key[SIDE * order[row] + order[cell % SIDE]]),
  );
