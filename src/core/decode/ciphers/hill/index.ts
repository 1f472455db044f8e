import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { encipher, readKey } from './key';
import { keyForm } from './key-form';
import { keyLogpOf, randomMatrix, sizeOf, SIZES } from './matrix';

export const hill: Cipher = {
  name: 'Hill',
  group: 'Pairs and triples',
  logPrior: -3.5,
  exampleKey: 'hill',
  keys: {
    forms: 'four or nine letters or numbers',
    draw: (random) => fromCodes(randomMatrix(random, SIZES[0])),
    logCount: (key) => -keyLogpOf(sizeOf(readKey(key))),
  },
  cycle: sizeOf,
  keyForm,
  encipher: (text, key) => encipher(text, readKey(key)),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
