import { sum } from '../../../arrays';
import { randomIndex } from '../../../random';
import type { Cipher } from '../cipher';
import { drawKey, encipher } from '../periodic/key';
import { SIZE } from '../periodic/tableau';
import { headLength, KEYED, periodOf, shiftsOf, tableauFor, typeOf, TYPES } from './alphabets';
import { readKey } from './key';
import { keyForm } from './key-form';

/** Vigenère with keyed alphabets, in the American Cryptogram Association's four types. */
export const quagmire: Cipher = {
  name: 'Quagmire',
  group: 'Polyalphabetic',
  family: 'vigenere',
  logPrior: -5,
  exampleKey: 'III garden, oak',
  keys: {
    forms: 'a type from I to IV, a keyword for each keyed alphabet, and a key',
    draw(random): string {
      const type = TYPES[randomIndex(random, TYPES.length)];
      return `${type} ${KEYED[type].map(() => drawKey(random)).join(', ')}, ${drawKey(random)}`;
    },
    logCount(text): number {
      const key = readKey(text);
      const heads = KEYED[typeOf(key)].map((start) => headLength(key, start));
      return (sum(heads) + periodOf(key)) * Math.log(SIZE);
    },
  },
  cycle: periodOf,
  keyForm,
  encipher(text, written): string {
    const key = readKey(written);
    return encipher(tableauFor(key), text, shiftsOf(key));
  },
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
