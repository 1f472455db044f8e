import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { lacksJ, LOG_SQUARES, randomSquare } from '../squares/square';
import { encipher, squareOf } from './key';
import { keyForm } from './key-form';

/** Each letter is written as the names of its row and its column in a 5 × 5 square. */
export const checkerboard: Cipher = {
  name: 'Checkerboard',
  group: 'Substitution',
  logPrior: -4.5,
  exampleKey: 'garden, black, white',
  lacksJ: (key) => lacksJ(squareOf(key)),
  keys: {
    forms: 'the square’s keyword and two words of five letters, as in “garden, black, white”',
    draw: (random) => `${fromCodes(randomSquare(random))}, black, white`,
    logCount: () => LOG_SQUARES,
  },
  keyForm,
  encipher,
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
