import type { PartialKey } from '../../ciphers/substitution/partial-key';
import type { LanguageId } from '../../language/languages';
import type { LoadLanguage } from '../../language/model/model-loader';
import type { Word } from '../../language/layout/layout';
import type { Cryptogram } from '../../message/cryptogram';
import type { Message, Spacing, Writing } from '../../message/message';
import type { Schedule } from '../schedules/schedule';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { TrialKey } from '../trial-key';
import type { Pieces } from './pieces';

export interface ScoredText {
  text: string;
  score: number;
}

/** A message as a score is given it. */
export interface Subject extends Cryptogram {
  language: LanguageId;
}

/** A score loads only the one that it needs. */
export interface Models {
  language: LoadLanguage;
  lexicon(): Promise<Lexicon>;
}

/** A score at work on one message. */
export interface Scorer {
  /** The message whose symbols the keys read. */
  message: Message;
  /** Whether the score takes the message's spaces for word breaks, or finds its own. */
  spacing: Spacing;
  /** What "from text" draws on: the words or, where there are none, single letters. */
  pieces: Pieces;
  lexicon: Lexicon;
  /** Each way of obeying the clues that the score heeds, likeliest first. At least one. */
  placements: PartialKey[];
  /** Finds the words in a part of the message, for showing. */
  wordFinder(part: Message): (key: PartialKey) => Word[];
  /** That part under a key, with word breaks and accents put in where the score knows of any. */
  write(part: Message, key: PartialKey, words: Word[]): Writing;
  ceiling?(): ScoredText;
  /** The schedule that suits this score. `ruleTemperature` is the rule's choice of a fixed one. */
  schedule(ruleTemperature: number, steps: number): Schedule;
  attach(key: TrialKey): Tally;
}

/** A score at work on one chain. After each trial: `rescore`, then `commit` or `revert`. */
export interface Tally {
  readonly score: number;
  /** Rises with each commit that may have changed what `isKnown` says. */
  readonly revision: number;
  /** What the trial would add to the score. Only what it touches is looked at. */
  rescore(): number;
  commit(): void;
  revert(): void;
  /** Whether a piece reads as the language does, the trial included once it is rescored. */
  isKnown(piece: number): boolean;
}

/** Such numbers add up exactly, so a running score never drifts, and every browser gets the same. */
export const onGrid = (logp: number): number => Math.round(logp * 1024) / 1024;
