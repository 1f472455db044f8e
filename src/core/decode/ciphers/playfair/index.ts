import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { lacksJ, randomSquare } from '../squares/square';
import { encipher, storedKey } from './key';
import { keyForm } from './key-form';
import { LOG_KEYS } from './pairs';

/** Each pair of letters is replaced by another, by their places in a 5 × 5 square. */
export const playfair: Cipher = {
  name: 'Playfair',
  group: 'Pairs and triples',
  logPrior: -3.5,
  exampleKey: 'monarchy',
  lacksJ,
  storedKey,
  keys: {
    forms: 'a keyword, or the 25 letters of the square',
    draw: (random) => fromCodes(randomSquare(random)),
    logCount: () => LOG_KEYS,
  },
  cycle: () => 2,
  keyForm,
  encipher,
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
