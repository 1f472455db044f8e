import type { KeyForm } from '../key-form';
import { inLayout, readLetters } from '../keyed/letters';
import { decipher } from '../squares/decoder';
import { spellingsOf, SQUARE_LETTERS } from '../squares/key';
import { CELLS, SIDE } from '../squares/square';
import { keyOf, readKey, readOneSquare } from './key';
import { decoderOf } from './pairs';

export const keyForm: KeyForm = {
  grid: () => ({ rows: 2 * SIDE, columns: SIDE }),
  values: () => SQUARE_LETTERS,
  isArrangement: true,
  arrangementOf: (cell) => Math.floor(cell / CELLS),
  help: 'Type the square of each pair’s first letter in the upper five rows, and that of its second below.',
  keyOf: (cells) =>
    keyOf([cells.slice(0, CELLS), cells.slice(CELLS)].map((own) => readOneSquare(own.join('')))),
  read: (text) => ({ size: SIDE, fillings: spellingsOf(readKey(text)) }),
  decipherer: (ciphertext) =>
    inLayout(
      readLetters(ciphertext).message,
      (key, letters) => decipher(decoderOf(letters, key, letters.length), key, letters.length),
      2,
    ),
};
