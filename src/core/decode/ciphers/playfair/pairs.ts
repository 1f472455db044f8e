import { range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { asInSquare, type Decoder } from '../squares/decoder';
import { cellAt, CELLS, locate, LOG_SQUARES, rowOf, SIDE } from '../squares/square';

/** ln of how many keys there are. The 25 rotations of a square are one key. */
export const LOG_KEYS = LOG_SQUARES - Math.log(CELLS);

/** Rows and columns wrap around, so any cell may be the first. */
export const rotationsOf = (square: Uint8Array): Uint8Array[] =>
  range(CELLS).map((first) =>
    square.map((_, cell) => square[cellAt(rowOf(cell) + rowOf(first), cell + first)]),
  );

/** For the cells a and b, at 2 (25a + b): the two cells that replace them, so many steps along a shared line. */
const pairRule = (steps: number): Uint8Array =>
  Uint8Array.from(
    range(CELLS * CELLS).flatMap((pair) => {
      const [a, b] = [Math.floor(pair / CELLS), pair % CELLS];
      const [rowA, rowB, columnA, columnB] = [rowOf(a), rowOf(b), a % SIDE, b % SIDE];
      if (rowA === rowB) return [cellAt(rowA, columnA + steps), cellAt(rowB, columnB + steps)];
      if (columnA === columnB)
        return [cellAt(rowA + steps, columnA), cellAt(rowB + steps, columnB)];
      return [cellAt(rowA, columnB), cellAt(rowB, columnA)];
    }),
  );
export const ENCIPHERING = pairRule(1);
const DECIPHERING = pairRule(SIDE - 1);

/** Replaces the pairs of the first `length` letters by a rule, under squares that omit what `like` does. */
export function pairDecoder(
  written: Uint8Array,
  like: Uint8Array,
  length: number,
  rule: Uint8Array = DECIPHERING,
): Decoder {
  const letters = asInSquare(written.subarray(0, length + 1), like);
  const cellOf = new Uint8Array(LATIN.length);
  return {
    prepare: (square) => locate(square, cellOf),
    decode(square, into, from, to): void {
      for (let at = from; at < to; at += 2) {
        const pair = 2 * (cellOf[letters[at]] * CELLS + cellOf[letters[at + 1]]);
        into[at] = square[rule[pair]];
        into[at + 1] = square[rule[pair + 1]];
      }
    },
  };
}

/** A plain letter depends on the cells of both letters of its pair, and on its own. */
export function cellsBehind(letters: Uint8Array, square: Uint8Array, place: number): number[] {
  const first = place - (place % 2);
  const [a, b] = asInSquare(letters.subarray(first, first + 2), square).map((letter) =>
    square.indexOf(letter),
  );
  return [a, b, DECIPHERING[2 * (a * CELLS + b) + (place % 2)]];
}
