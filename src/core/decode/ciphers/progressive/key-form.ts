import type { Decipherer, KeyForm } from '../key-form';
import { CAPITALS } from '../keyed/letters';
import { keyFormOf } from '../periodic/key-form';
import { VIGENERE } from '../periodic/tableau';
import { asVigenere, periodOf, readKey, shortestKey } from './key';

const vigenereForm = keyFormOf(VIGENERE);

export const keyForm: KeyForm = {
  ...vigenereForm,
  grid: (size) => ({ rows: 1, columns: size + 1 }),
  help: 'Type the keyword, and in the last cell what is added each time that it repeats: B for 1, C for 2, Z for −1.',
  read(text): ReturnType<KeyForm['read']> {
    const key = shortestKey(readKey(text));
    return { size: periodOf(key), fillings: [Array.from(key, (code) => CAPITALS[code])] };
  },
  decipherer(cryptogram, variant): Decipherer {
    const { ciphertext, plaintext } = vigenereForm.decipherer(cryptogram, variant);
    return { ciphertext, plaintext: (key, length) => plaintext(asVigenere(key), length) };
  },
};
