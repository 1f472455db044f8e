import { randomIndex } from '../../../random';
import type { Cipher } from '../cipher';
import { drawKey, encipher } from '../periodic/key';
import { SIZE, VIGENERE } from '../periodic/tableau';
import { asVigenere, readKey } from './key';
import { keyForm } from './key-form';

const MOST_DRAWN_STEP = 5;

/** Vigenère, with a constant added to the key each time that it repeats. A key of one letter is Trithemius's cipher. */
export const progressive: Cipher = {
  name: 'Progressive key',
  group: 'Polyalphabetic',
  family: 'vigenere',
  logPrior: -5,
  exampleKey: 'oak, 1',
  keys: {
    forms: 'a word and a step',
    draw: (random) => `${drawKey(random)}, ${1 + randomIndex(random, MOST_DRAWN_STEP)}`,
    logCount: (key) => readKey(key).length * Math.log(SIZE),
  },
  // It does repeat, but after too many letters to try every phase.
  cycle: () => Infinity,
  keyForm,
  encipher: (text, key) => encipher(VIGENERE, text, asVigenere(readKey(key))),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
