import type { Reversal } from '../../message/direction';
import type { CipherId } from '../../ciphers';
import type { PartialKey } from '../../ciphers/substitution/partial-key';
import type { LanguageId } from '../../language/languages';
import type { LoadLanguage } from '../../language/model/model-loader';
import type { Word } from '../../language/layout/layout';
import type { Cryptogram } from '../../message/cryptogram';
import type { Message, Spacing, Writing } from '../../message/message';
import type { Schedule } from '../schedules/schedule';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { TrialKey } from '../trial-key';
import type { Units } from './units';

export interface ScoredText {
  text: string;
  score: number;
}

/** All that a chain is told of a cipher other than simple substitution. */
export interface KeyedCipher {
  id: CipherId;
  variant?: string;
  reversal?: Reversal;
  /** The key's period or width. */
  shape: number;
}

/** The message that the chains are to decode, and its language. */
export interface Subject extends Cryptogram {
  language: LanguageId;
  /** Left out for a simple substitution. */
  cipher?: KeyedCipher;
}

/** Loaders, so that a score fetches only the model that it needs. */
export interface Models {
  language: LoadLanguage;
  lexicon(): Promise<Lexicon>;
}

/** A score, prepared for one message. */
export interface Scorer {
  /** The message whose symbols the keys read. */
  message: Message;
  /** Whether the score takes the message's spaces for word breaks, or finds its own. */
  spacing: Spacing;
  /** What "from text" draws on: the words or, where there are none, single letters. */
  units: Units;
  lexicon: Lexicon;
  /** The partial keys that the clues allow, one for each place of a word clue. Likeliest first; never empty. */
  placements: PartialKey[];
  /** Finds the words in a part of the message, for showing. */
  wordFinder(part: Message): (key: PartialKey) => Word[];
  /** That part under a key, with word breaks and accents put in where the score knows of any. */
  write(part: Message, key: PartialKey, words: Word[]): Writing;
  ceiling?(): ScoredText;
  /** The schedule that suits this score. `ruleTemperature` is the rule's choice of a fixed one. */
  schedule(ruleTemperature: number, steps: number): Schedule;
  attach(key: TrialKey): IncrementalScore;
}

/** The score of one chain's key. After each trial: `rescore`, then `commit` or `revert`. */
export interface IncrementalScore {
  readonly score: number;
  /** Rises with each commit that may have changed what `isKnown` says. */
  readonly revision: number;
  /** What the trial would add to the score. */
  rescore(): number;
  commit(): void;
  revert(): void;
  /** Whether a unit reads as the language does, the trial included once it is rescored. */
  isKnown(unit: number): boolean;
}
