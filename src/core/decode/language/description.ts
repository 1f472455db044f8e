import type { Alphabet } from './alphabet';

/** The quick model is for a first answer and for telling languages apart. */
export type Tier = 'quick' | 'full';

/** What scoring needs to know of a language, beside its model. docs/architecture.md lists the rest. */
export interface Description {
  name: string;
  alphabet: Alphabet;
  /** Other ways in which a letter is written before enciphering, beside losing its accent. */
  respellings: Record<string, string>;
  /** Whether an apostrophe ends a word, as in "l'eau", rather than stands in one, as in "don't". */
  elides: boolean;
  /** What turns a word into another that the lexicon may lack, with ln p of each. */
  beginnings: Record<string, number>;
  endings: Record<string, number>;
  /** ln p that two words are run together, by what stands between them. */
  compoundJoints: Record<string, number>;
  /** Words that take a capital wherever they stand. */
  capitalized: string[];
  /** The ln p a letter expected of ordinary prose. Set by hand; thresholds are measured from it. */
  proseLogp: number;
  /** The smallest model that is good enough to give an answer, and to score the chains. */
  answerTier: Tier;
  /**
   * What `npm run build:model` makes the model from: an npm package of words in order of frequency,
   * and Tesseract's code for the language. English has richer sources, and a recipe of its own.
   */
  sources?: { ranks: string; ocr: string };
}
