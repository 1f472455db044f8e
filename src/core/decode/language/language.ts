import { toCodes, type Alphabet } from './alphabet';
import { LANGUAGES, type LanguageId } from './languages';
import { Lexicon, lookUp, type LexiconArrays } from './lexicon/lexicon';
import { LetterModel } from './model/letter-model';
import { WordModel, type WordModelArrays, type WordNgrams } from './model/word-model';

/** What a language's model files hold between them. */
export type LanguageArrays = LexiconArrays &
  WordModelArrays & {
    isName: Uint8Array;
    /** Beside `codes`: an index into MARKS, for the words whose accents are in no doubt. */
    marks?: Uint8Array;
    letterShares: Float32Array;
    runningRowOf: Uint32Array;
    runningCosts: Uint8Array;
    spellingRowOf: Uint32Array;
    spellingCosts: Uint8Array;
  };

interface Affix {
  codes: Uint8Array;
  logp: number;
}

/** A description and its model together: all that the solver and the sampler know of a language. */
export interface Language {
  id: LanguageId;
  name: string;
  alphabet: Alphabet;
  elides: boolean;
  proseLogp: number;
  /** Each letter's share of running text. */
  letterShares: readonly number[];
  lexicon: Lexicon;
  /** 1 for each word that is seldom right in lower case. */
  isName: Uint8Array;
  marks: Uint8Array | undefined;
  words: WordNgrams;
  /** Letters of running text with the spaces taken out. */
  letterNgrams: LetterModel;
  /** Letters and ends of rare words, each word by itself. */
  spelling: LetterModel;
  beginnings: readonly Affix[];
  endings: readonly Affix[];
  compoundJoints: readonly Affix[];
  capitalized: ReadonlySet<number>;
}

const affixes = (table: Record<string, number>): Affix[] =>
  Object.entries(table).map(([affix, logp]) => ({ codes: toCodes(affix), logp }));

export function languageFrom(id: LanguageId, arrays: LanguageArrays): Language {
  const { name, alphabet, elides, proseLogp, ...described } = LANGUAGES[id];
  const lexicon = new Lexicon(arrays);
  return {
    id,
    name,
    alphabet,
    elides,
    proseLogp,
    letterShares: Array.from(arrays.letterShares),
    lexicon,
    isName: arrays.isName,
    marks: arrays.marks,
    words: new WordModel(arrays, lexicon.logp),
    letterNgrams: new LetterModel(arrays.runningRowOf, arrays.runningCosts),
    spelling: new LetterModel(arrays.spellingRowOf, arrays.spellingCosts),
    beginnings: affixes(described.beginnings),
    endings: affixes(described.endings),
    compoundJoints: affixes(described.compoundJoints),
    capitalized: new Set(described.capitalized.map((word) => lookUp(lexicon, word))),
  };
}
