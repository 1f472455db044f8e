import { range } from '../../../arrays';
import type { KeyForm } from '../key-form';
import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import { readKey } from './key';
import { cellAt, CELLS, decipher, inSquare, joinsIAndJ, omittedFrom, SIDE } from './square';

const rowOf = (cell: number): number => Math.floor(cell / SIDE);

export const keyForm: KeyForm = {
  grid: () => ({ rows: SIDE, columns: SIDE }),
  // J comes last, so that it is left over when the rest is filled in order.
  values: () => [...CAPITALS.filter((letter) => letter !== 'J'), 'J'],
  isArrangement: true,
  help: 'Type the square, row by row. It leaves out one letter, usually J.',
  keyOf: (cells) => readKey(cells.join('')),
  read(text) {
    const given = readKey(text);
    const omitted = omittedFrom(given);
    // A cell for both I and J may hold either.
    const squares = joinsIAndJ(omitted)
      ? [given, given.map((letter) => inSquare(letter, inSquare(omitted, omitted)))]
      : [given];
    // Rows and columns wrap around, so any cell may be the first.
    const startingAt = (square: Uint8Array, first: number): string[] =>
      range(CELLS).map(
        (cell) => CAPITALS[square[cellAt(rowOf(cell) + rowOf(first), cell + first)]],
      );
    return {
      size: SIDE,
      fillings: squares.flatMap((square) => range(CELLS).map((first) => startingAt(square, first))),
    };
  },
  decipherer: (ciphertext) =>
    inLayout(
      readLetters(ciphertext).message,
      (key, letters) => decipher(key, letters, letters.length),
      2,
    ),
};
