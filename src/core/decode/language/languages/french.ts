import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const french: Description = {
  name: 'French',
  alphabet: LATIN,
  respellings: {},
  elides: true,
  beginnings: { re: -7, de: -7.5, in: -8, pre: -8.5, anti: -8.5 },
  endings: { s: -4.5, e: -5.5, es: -6.5, nt: -7, ment: -6.5 },
  compoundJoints: { '': -6 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-fr@4.1.2', ocr: 'fra' },
};
