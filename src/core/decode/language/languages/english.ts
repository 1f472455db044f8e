import { LATIN } from '../alphabet';
import type { Description } from '../description';

export const english: Description = {
  name: 'English',
  alphabet: LATIN,
  respellings: {},
  elides: false,
  beginnings: { un: -7.5, re: -8, non: -8.5, de: -9, pre: -9, mis: -9, anti: -9 },
  endings: { "'s": -5, s: -7, ed: -8, ing: -8, ly: -8, er: -8.5, ness: -9, "'ll": -8, "'d": -8 },
  compoundJoints: { '': -4.5 },
  capitalized: ['i', "i'm", "i'll", "i've", "i'd"],
  proseLogp: -1.5,
  answerTier: 'quick',
};
