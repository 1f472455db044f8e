// A pair keeps its rows and exchanges its columns, on its way between the plain square and the keyed ones.
import { range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { asInSquare, type Decoder } from '../squares/decoder';
import { cellAt, CELLS, keyedSquare, locate, omittedFrom, rowOf, X, Z } from '../squares/square';

/** At 25a + b: the cell in the row of a and the column of b. */
export const CORNERS = Uint8Array.from(range(CELLS * CELLS), (pair) =>
  cellAt(rowOf(Math.floor(pair / CELLS)), pair),
);

export const plainSquareOf = (key: Uint8Array): Uint8Array => keyedSquare([], omittedFrom(key));

/** An X makes up an odd number of letters. */
export function encipher(plain: Uint8Array, key: Uint8Array): Uint8Array {
  const square = plainSquareOf(key);
  const cells = Array.from(plain, (letter) => square.indexOf(letter));
  if (cells.length % 2 === 1) cells.push(square.indexOf(square.includes(X) ? X : Z));
  return Uint8Array.from(
    cells,
    (cell, at) => key[(at % 2) * CELLS + CORNERS[cell * CELLS + cells[at ^ 1]]],
  );
}

export function decoderOf(written: Uint8Array, like: Uint8Array, length: number): Decoder {
  const letters = asInSquare(written.subarray(0, length + 1), like);
  const square = plainSquareOf(like);
  const plainAt = CORNERS.map((cell) => square[cell]);
  const [inFirst, inSecond] = [new Uint8Array(LATIN.length), new Uint8Array(LATIN.length)];
  return {
    prepare(key): void {
      locate(key, inFirst);
      locate(key, inSecond, CELLS);
    },
    decode(_key, into, from, to): void {
      for (let at = from; at < to; at += 2) {
        const a = inFirst[letters[at]];
        const b = inSecond[letters[at + 1]];
        into[at] = plainAt[a * CELLS + b];
        into[at + 1] = plainAt[b * CELLS + a];
      }
    },
  };
}
