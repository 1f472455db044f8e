import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const german: Description = {
  name: 'German',
  alphabet: LATIN,
  respellings: { ä: 'ae', ö: 'oe', ü: 'ue' },
  elides: false,
  beginnings: { un: -6.5, ge: -7.5, ver: -7, be: -7.5, an: -7, ab: -7, zu: -7.5 },
  endings: { e: -5.5, n: -5, en: -5.5, s: -5, es: -6.5, er: -6, em: -7 },
  compoundJoints: { '': 0, s: -1, n: -2, en: -2, es: -3.5, e: -3.5 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-de@4.1.1', ocr: 'deu' },
};
