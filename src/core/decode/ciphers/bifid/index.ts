import { randomIndex } from '../../../random';
import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { encipherInLayout } from '../squares/encipher';
import { lacksJ, randomSquare } from '../squares/square';
import { encipher } from './groups';
import { LOG_KEYS, readKey, withPeriod } from './key';
import { keyForm } from './key-form';

/** Each letter is split into its row and its column in a 5 × 5 square, and the halves are joined anew. */
export const bifid: Cipher = {
  name: 'Bifid',
  group: 'Fractionation',
  logPrior: -5,
  exampleKey: 'garden, period 5',
  lacksJ,
  keys: {
    forms: 'a keyword or the 25 letters of the square, and any period, as in “garden, period 5”',
    draw: (random) => withPeriod(fromCodes(randomSquare(random)), 4 + randomIndex(random, 6)),
    logCount: () => LOG_KEYS,
  },
  keyForm,
  encipher(text, written) {
    const key = readKey(written);
    return encipherInLayout(text, key, (plain) => encipher(plain, key));
  },
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
