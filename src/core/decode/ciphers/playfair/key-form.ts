import type { KeyForm } from '../key-form';
import { inLayout, readLetters } from '../keyed/letters';
import { decipher } from '../squares/decoder';
import { SQUARE_LETTERS, spellingsOf } from '../squares/key';
import { SIDE } from '../squares/square';
import { readKey } from './key';
import { pairDecoder, rotationsOf } from './pairs';

export const keyForm: KeyForm = {
  grid: () => ({ rows: SIDE, columns: SIDE }),
  values: () => SQUARE_LETTERS,
  isArrangement: true,
  help: 'Type the square, row by row. It leaves out one letter, usually J.',
  keyOf: (cells) => readKey(cells.join('')),
  read: (text) => ({ size: SIDE, fillings: rotationsOf(readKey(text)).flatMap(spellingsOf) }),
  decipherer: (ciphertext) =>
    inLayout(
      readLetters(ciphertext).message,
      (key, letters) => decipher(pairDecoder(letters, key, letters.length), key, letters.length),
      2,
    ),
};
