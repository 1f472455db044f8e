import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { encipherInLayout } from '../squares/encipher';
import { lacksJ, randomSquare } from '../squares/square';
import { LOG_KEYS, readKey } from './key';
import { keyForm } from './key-form';
import { encipher } from './pairs';

/** Each pair of letters is found in an alphabetical 5 × 5 square, and written from two keyed ones. */
export const foursquare: Cipher = {
  name: 'Four-square',
  group: 'Pairs and triples',
  logPrior: -5,
  exampleKey: 'garden, window',
  lacksJ,
  keys: {
    forms: 'two keywords, or two squares of 25 letters, as in “garden, window”',
    draw: (random) => [randomSquare(random), randomSquare(random)].map(fromCodes).join(', '),
    logCount: () => LOG_KEYS,
  },
  cycle: () => 2,
  keyForm,
  encipher(text, written) {
    const key = readKey(written);
    return encipherInLayout(text, key, (plain) => encipher(plain, key));
  },
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
