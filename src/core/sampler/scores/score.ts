import type { PartialKey } from '../../cipher/partial-key';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { TrialKey } from '../trial-key';
import type { Pieces } from './pieces';

export interface ScoredText {
  text: string;
  score: number;
}

/** A stretch of the message's symbols. */
export interface Word {
  start: number;
  end: number;
  isKnown: boolean;
}

/** A score at work on one message. */
export interface Scorer {
  /** What "from text" draws on: the words or, where there are none, single letters. */
  pieces: Pieces;
  lexicon: Lexicon;
  wordsUnder(key: PartialKey): Word[];
  ceiling?(): ScoredText;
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
