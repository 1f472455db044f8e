import type { LetterModel } from './model/letter-model';
import type { Lexicon } from './lexicon/lexicon';
import type { WordModel } from './model/word-model';

export interface Affix {
  codes: Uint8Array;
  logp: number;
}

/** All that the solver knows of a language. */
export interface Language {
  name: string;
  /** Each letter's share of running text. */
  letterShares: readonly number[];
  lexicon: Lexicon;
  /** 1 for each word that is seldom right in lower case. */
  isName: Uint8Array;
  words: WordModel;
  /** Letters of running text with the spaces taken out. */
  running: LetterModel;
  /** Letters and ends of rare words, each word by itself. */
  spelling: LetterModel;
  /** Beginnings and endings that turn a word into another that the lexicon may lack, with ln p of each. */
  beginnings: readonly Affix[];
  endings: readonly Affix[];
  /** Words that take a capital wherever they stand. */
  capitalized: ReadonlySet<number>;
}
