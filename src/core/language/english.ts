import { toCodes } from './alphabet';
import type { Language } from './language';
import { LetterModel } from './letter-model';
import { lookUp, type Lexicon } from './lexicon';
import { WordModel, type WordModelArrays } from './word-model';

export type EnglishArrays = WordModelArrays & {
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
const CAPITALIZED = ['i', "i'm", "i'll", "i've", "i'd"];

export const english = (lexicon: Lexicon, arrays: EnglishArrays): Language => ({
  name: 'English',
  letterShares: Array.from(arrays.letterShares),
  lexicon,
  words: new WordModel(arrays, lexicon.logp),
  running: new LetterModel(arrays.runningRowOf, arrays.runningCosts),
  spelling: new LetterModel(arrays.spellingRowOf, arrays.spellingCosts),
  endings: Object.entries(ENDINGS).map(([ending, logp]) => ({ codes: toCodes(ending), logp })),
  capitalized: new Set(CAPITALIZED.map((word) => lookUp(lexicon, word))),
});
