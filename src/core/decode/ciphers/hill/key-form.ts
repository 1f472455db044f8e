import type { KeyForm } from '../key-form';
import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import { readKey } from './key';
import { inverse, multiply } from './matrix';

export const keyForm: KeyForm = {
  grid: () => ({ rows: 2, columns: 2 }),
  values: () => CAPITALS,
  isArrangement: false,
  help: 'Type the enciphering matrix as letters, with A for 0 and Z for 25.',
  keyOf: (cells) => readKey(cells.join('')),
  read: (text) => ({ size: 2, fillings: [Array.from(readKey(text), (code) => CAPITALS[code])] }),
  decipherer: (ciphertext) =>
    inLayout(readLetters(ciphertext).message, (key, letters) => multiply(inverse(key), letters), 2),
};
