import { fromCodes } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { encipher, readKey } from './key';
import { keyForm } from './key-form';
import { KEY_LOGP, randomMatrix } from './matrix';

export const hill: Cipher = {
  name: 'Hill',
  group: 'Pairs and triples',
  logPrior: -3.5,
  exampleKey: 'hill',
  keys: {
    forms: 'four letters or four numbers',
    draw: (random) => fromCodes(randomMatrix(random)),
    logCount: () => -KEY_LOGP,
  },
  cycle: () => 2,
  keyForm,
  encipher: (text, key) => encipher(text, readKey(key)),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
