import { randomIndex, type Random } from '../../../random';
import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { CELLS, lacksJ, LOG_SQUARES, randomSquare } from '../squares/square';
import { periodOf, readKey } from './key';
import { keyForm } from './key-form';
import { encipher } from './sums';

const randomKeyword = (random: Random): Uint8Array =>
  randomSquare(random).subarray(0, 4 + randomIndex(random, 4));

/** Each letter's number in a 5 × 5 square, plus that of the next letter of a repeating keyword. */
export const nihilist: Cipher = {
  name: 'Nihilist',
  group: 'Polyalphabetic',
  logPrior: -5,
  exampleKey: 'garden, oak',
  lacksJ,
  keys: {
    forms: 'the square’s keyword or its 25 letters, and a keyword to add, as in “garden, oak”',
    draw: (random) => [randomSquare(random), randomKeyword(random)].map(fromCodes).join(', '),
    logCount: (key) => LOG_SQUARES + periodOf(readKey(key)) * Math.log(CELLS),
  },
  keyForm,
  encipher: (text, key) => encipher(text, readKey(key)),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
