import { fromCodes, LATIN } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { applyKey, isShift, logKeyCount, randomDerangement, readKey } from './key';

/** Each symbol stands for one letter, and each letter has one symbol. */
export const substitution: Cipher = {
  name: 'Simple substitution',
  group: 'Substitution',
  logPrior: 0,
  includesIdentity: true,
  findsNearKeys: true,
  isRacedBySwaps: true,
  cycle: () => 1,
  loadInPlace: async () => (await import('./in-place')).inPlace,
  exampleKey: 'zebra',
  keys: {
    forms: 'a Caesar shift such as 3, a keyword, or all 26 letters',
    draw: (random) => fromCodes(randomDerangement(random)),
    logCount: (key) => logKeyCount(isShift(key) ? 1 : LATIN.length),
  },
  encipher: (text, key) => applyKey(text, readKey(key)),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
