import type { Cipher } from '../cipher';
import { encipher, renumbered, symbolCount } from './key';
import { LETTER_ENTROPY } from './likelihood';

const EXAMPLE_KEY =
  'a=17,42,86 b=59 c=23 d=71,38 e=10,55,64,92 f=47 g=80 h=29,66 i=13,74,51 j=98 k=35 l=62,20 m=89 n=44,77,31 o=26,83,58 p=95 q=12 r=69,40 s=33,91 t=15,53,78 u=87 v=24 w=60 x=49 y=72 z=36';

/** Each letter has one or more symbols, which the writer uses at will. */
export const homophonic: Cipher = {
  name: 'Homophonic',
  group: 'Substitution',
  logPrior: -4,
  exampleKey: EXAMPLE_KEY,
  keys: {
    forms: 'each letter with its symbols, as in “a=12,40 b=7”',
    draw: (random) => renumbered(EXAMPLE_KEY, random),
    logCount: (key) => symbolCount(key) * LETTER_ENTROPY,
  },
  encipher,
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysis,
};
