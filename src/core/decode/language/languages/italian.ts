import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const italian: Description = {
  name: 'Italian',
  alphabet: LATIN,
  respellings: {},
  elides: true,
  beginnings: { ri: -7, in: -8, pre: -8.5, anti: -8.5 },
  endings: { mente: -6, no: -6.5, si: -7, lo: -7.5, la: -7.5, ne: -7.5 },
  compoundJoints: { '': -6 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-it@3.0.2', ocr: 'ita' },
};
