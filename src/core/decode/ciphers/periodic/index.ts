import type { InPlace } from '../stacks/in-place';
import { LATIN } from '../../language/alphabet';
import type { Cipher } from '../cipher';
import { drawKey, encipher, readKey } from './key';
import { keyFormOf } from './key-form';
import { AUTOKEY, BEAUFORT, PORTA, VIGENERE, type Tableau } from './tableau';

const periodic = (name: string, tableau: Tableau, logPrior: number): Cipher => ({
  name,
  group: 'Polyalphabetic',
  family: 'vigenere',
  logPrior,
  exampleKey: 'lemon',
  keys: {
    forms: 'a word or a row of letters',
    draw: drawKey,
    logCount: (key) => readKey(tableau, key).length * Math.log(LATIN.length),
  },
  // An autokey's letters depend on the plaintext, so their counts tell nothing of their order.
  loadInPlace: tableau.isAutokey
    ? undefined
    : async (): Promise<InPlace> => (await import('./in-place')).inPlaceOf(tableau),
  cycle: (key) => (tableau.isAutokey ? Infinity : key.length),
  keyForm: keyFormOf(tableau),
  encipher: (text, key) => encipher(tableau, text, readKey(tableau, key)),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysisOf(tableau),
});

export const vigenere = periodic('Vigenère', VIGENERE, -2);
export const beaufort = periodic('Beaufort', BEAUFORT, -4);
export const porta = periodic('Porta', PORTA, -3.5);
export const autokey = periodic('Autokey', AUTOKEY, -4);
