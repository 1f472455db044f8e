import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const portuguese: Description = {
  name: 'Portuguese',
  alphabet: LATIN,
  respellings: {},
  elides: false,
  beginnings: { des: -7, re: -7.5, in: -8, pre: -8.5, anti: -8.5 },
  endings: { s: -5, es: -6.5, m: -6.5, mente: -6 },
  compoundJoints: { '': -6 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-pt-br@4.1.1', ocr: 'por' },
};
