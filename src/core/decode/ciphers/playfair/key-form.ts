import { range } from '../../../arrays';
import type { KeyForm } from '../key-form';
import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import { applyRule, cellAt, CELLS, DECIPHERING, readKey, SIDE, withoutJ } from './square';

const rowOf = (cell: number): number => Math.floor(cell / SIDE);

export const keyForm: KeyForm = {
  grid: () => ({ rows: SIDE, columns: SIDE }),
  values: () => CAPITALS.filter((letter) => letter !== 'J'),
  isArrangement: true,
  help: 'Type the square, row by row. I stands for J too.',
  canonical: (value) => (value === 'J' ? 'I' : value),
  keyOf: (cells) => readKey(cells.join('')),
  read(text) {
    const square = readKey(text);
    // Rows and columns wrap around, so any cell may be the first.
    const startingAt = (first: number): string[] =>
      range(CELLS).map(
        (cell) => CAPITALS[square[cellAt(rowOf(cell) + rowOf(first), cell + first)]],
      );
    return { size: SIDE, fillings: range(CELLS).map(startingAt) };
  },
  decipherer: (ciphertext) =>
    inLayout(
      readLetters(ciphertext).message,
      (key, letters) =>
        applyRule(DECIPHERING, key, letters.map(withoutJ), new Uint8Array(letters.length)),
      2,
    ),
};
