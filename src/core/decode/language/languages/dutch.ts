import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const dutch: Description = {
  name: 'Dutch',
  alphabet: LATIN,
  respellings: {},
  elides: false,
  beginnings: { on: -6.5, ge: -7, ver: -7, her: -7.5, be: -7.5, op: -7, af: -7 },
  endings: { e: -5.5, n: -5.5, en: -5.5, s: -5.5, "'s": -6, je: -7, de: -7, t: -7 },
  compoundJoints: { '': 0, s: -1.5, en: -2, e: -3 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-nl-be@3.0.2', ocr: 'nld' },
};
