import type { Description } from '../description';

export const spanish: Description = {
  name: 'Spanish',
  alphabet: 'abcdefghijklmnñopqrstuvwxyz',
  respellings: { ñ: 'n' },
  elides: false,
  beginnings: { des: -7, re: -7.5, in: -8, pre: -8.5, anti: -8.5 },
  endings: { s: -5, es: -6.5, n: -6.5, mente: -6, se: -6.5, lo: -7.5, la: -7.5, le: -7.5 },
  compoundJoints: { '': -6 },
  capitalized: [],
  proseLogp: -1.5,
  answerTier: 'full',
  sources: { ranks: '@zxcvbn-ts/language-es-es@4.1.2', ocr: 'spa' },
};
