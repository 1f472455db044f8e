import { toCodes } from './alphabet';
import type { Affix, Language } from './language';
import { LetterModel } from './model/letter-model';
import { lookUp, type Lexicon } from './lexicon/lexicon';
import { WordModel, type WordModelArrays } from './model/word-model';

export type EnglishArrays = WordModelArrays & {
  isName: Uint8Array;
  letterShares: Float32Array;
  runningRowOf: Uint32Array;
  runningCosts: Uint8Array;
  spellingRowOf: Uint32Array;
  spellingCosts: Uint8Array;
};

const ENDINGS = {
  "'s": -5,
  s: -7,
  ed: -8,
  ing: -8,
  ly: -8,
  er: -8.5,
  ness: -9,
  "'ll": -8,
  "'d": -8,
};
const BEGINNINGS = { un: -7.5, re: -8, non: -8.5, de: -9, pre: -9, mis: -9, anti: -9 };
const CAPITALIZED = ['i', "i'm", "i'll", "i've", "i'd"];

const affixes = (table: Record<string, number>): Affix[] =>
  Object.entries(table).map(([affix, logp]) => ({ codes: toCodes(affix), logp }));

export const english = (lexicon: Lexicon, arrays: EnglishArrays): Language => ({
  name: 'English',
  letterShares: Array.from(arrays.letterShares),
  lexicon,
  isName: arrays.isName,
  words: new WordModel(arrays, lexicon.logp),
  running: new LetterModel(arrays.runningRowOf, arrays.runningCosts),
  spelling: new LetterModel(arrays.spellingRowOf, arrays.spellingCosts),
  beginnings: affixes(BEGINNINGS),
  endings: affixes(ENDINGS),
  capitalized: new Set(CAPITALIZED.map((word) => lookUp(lexicon, word))),
});
