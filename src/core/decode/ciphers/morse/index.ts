import { shuffle } from '../../../random';
import type { Cipher } from '../cipher';
import { FRACTIONATED_FORM, MORBIT_FORM, POLLUX_FORM } from './key-forms';
import { FRACTIONATED, MORBIT, POLLUX } from './keys';
import { encipher, logKeyCount, type MorseSystem } from './system';

const cipherOf = (
  system: MorseSystem,
  { forms, ...own }: Pick<Cipher, 'exampleKey' | 'keyForm'> & { forms: string },
): Cipher => ({
  ...own,
  name: system.name,
  group: 'Fractionation',
  logPrior: -5,
  keys: {
    forms,
    draw: (random) => system.writeKey(shuffle(random, system.readKey(own.exampleKey))),
    logCount: () => logKeyCount(system),
  },
  encipher: (text, key) => encipher(system, text, key),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysisOf(system),
});

export const fractionatedMorse = cipherOf(FRACTIONATED, {
  exampleKey: 'garden',
  forms: 'a keyword, or all 26 letters',
  keyForm: FRACTIONATED_FORM,
});

export const morbit = cipherOf(MORBIT, {
  exampleKey: '958427136',
  forms: 'the digits 1 to 9 in any order, or a word of nine letters',
  keyForm: MORBIT_FORM,
});

export const pollux = cipherOf(POLLUX, {
  exampleKey: 'dot=047 dash=158 x=2369',
  forms: 'the digits of each mark, as in “dot=047 dash=158 x=2369”',
  keyForm: POLLUX_FORM,
});
