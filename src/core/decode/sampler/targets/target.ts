import type { KeyWalker } from '../../search/key-walker';
import type { KeyDiagram } from '../../ciphers/key-space';
import type { Word } from '../../language/layout/layout';
import type { Writing } from '../../message/message';
import type { Random } from '../../../random';
import type { ProposalRule } from '../rules/rule';
import type { Schedule } from '../schedules/schedule';
import type { ScoredText } from '../scores/score';

/** Of a long message, a race shows so many letters. */
export const MOST_SHOWN = 1_000;

export interface RaceWalker extends KeyWalker {
  /** At a reheating, makes a trial of a key that no move leads to. False if there is none. */
  jump?(reheats: number): boolean;
}

export interface ShownText extends Writing {
  words: Word[];
}

/** The start of a message under any key, for showing. */
export interface Display {
  /** Laid out as the ciphertext is. */
  spell(key: Uint8Array): string;
  /** With the words that can be made out in it, and no word breaks put in. */
  draft(key: Uint8Array): ShownText;
  /** With word breaks and accents put in, where the score knows of any. */
  fairCopy(key: Uint8Array): ShownText;
  diagram(key: Uint8Array): KeyDiagram;
}

/** The target distribution of a chain: the keys of one cipher for one message, and their scores. */
export interface Target {
  /** About a millisecond of work for one chain. */
  readonly stepsPerSlice: number;
  /** The share of its letters that may be wrong in a message that counts as decoded. */
  readonly tolerance: number;
  /** The length of a cooling cycle that suits the cipher, where a race may well have fewer steps. */
  readonly stepsNeeded?: number;
  randomKey(random: Random): Uint8Array;
  startWalker(start: Uint8Array, rule: ProposalRule, random: Random): RaceWalker;
  schedule(rule: ProposalRule, steps: number): Schedule;
  /** From 0 for a random key's score to 1 for that of prose. */
  progressAt?(score: number): number;
  scoreOf(key: Uint8Array): number;
  /** Enough of the plaintext's letter codes to tell two keys apart if they read differently. */
  lettersOf(key: Uint8Array): Uint8Array;
  /** The whole message under a key, with word breaks put in if it had none. */
  textOf(key: Uint8Array): string;
  writeKey(key: Uint8Array): string;
  display(): Display;
  ceiling?(): ScoredText | undefined;
}
