import { memoize } from 'es-toolkit';
import type { Decipherer, KeyForm } from '../key-form';
import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import { readKey } from './key';
import { inverse, multiply, sizeOf, SIZES } from './matrix';

const [least, most] = SIZES;

export const keyForm: KeyForm = {
  sizes: { unit: 'rows', least, most, usual: least },
  grid: (size) => ({ rows: Math.min(size, most), columns: Math.min(size, most) }),
  values: () => CAPITALS,
  isArrangement: false,
  help: 'Type the enciphering matrix as letters, with A for 0 and Z for 25.',
  keyOf: (cells) => readKey(cells.join('')),
  read(text): ReturnType<KeyForm['read']> {
    const key = readKey(text);
    return { size: sizeOf(key), fillings: [Array.from(key, (code) => CAPITALS[code])] };
  },
  decipherer(ciphertext): Decipherer {
    const { message } = readLetters(ciphertext);
    const inGroupsOf = memoize((size: number) =>
      inLayout(message, (key, letters) => multiply(inverse(key), letters), size),
    );
    return {
      ciphertext: inGroupsOf(1).ciphertext,
      plaintext: (key, length) => inGroupsOf(sizeOf(key)).plaintext(key, length),
    };
  },
};
