import type { Language } from '../language/language';
import type { Message, Spacing, Writing } from '../message/message';
import { likeliestSpacing } from '../message/spacing';
import type { Reversal } from '../message/direction';
import type { Depth } from '../search/effort';
import type { KeySpace } from './key-space';
import type { Candidate, KeySearch } from './key-search';

export interface KeyFormat {
  /** Throws an InputError that says what a key of this kind looks like. */
  readKey(text: string): Uint8Array;
  /** As people write it, and as `readKey` takes it. */
  writeKey(key: Uint8Array): string;
}

export interface KeySpaces {
  /** A key's period or width, or the letter that its square omits, which is all that a race is told of it. */
  shapeOf(key: Uint8Array): number;
  keySpace(shape: number): KeySpace;
}

export interface Plaintexts {
  /** About the first `length` letter codes, and the message that gives them their spaces, marks and capitals. */
  plaintext(key: Uint8Array, length: number): [Uint8Array, Message];
}

/** A ciphertext as one kind of cipher reads it, with or without word breaks. */
export interface KeyProblem {
  message: Message;
  /** The part that is searched and scored: all of a short message. */
  sample: Message;
  spacing: Spacing;
  /** What a symbol comes to on average, where the plaintext's length depends on the key. Otherwise 1. */
  lettersPerSymbol?: number;
  /** Whether word breaks are enciphered with the letters, so that `spacing` says nothing of the plaintext. */
  enciphersBreaks?: boolean;
  /** Tells apart a kind's problems for one ciphertext and spacing, such as "moving every character". */
  variant?: string;
  /** Whether it uses the key as only some tools do. It must then read as language to be shown. */
  isUnusual?: boolean;
  /** Set if the plaintext was turned round before it was enciphered. */
  reversal?: Reversal;
  /** Whether to search it again under a model that has common misspellings. */
  mayBeMisspelt?: boolean;
  /** ln p of the message's layout under this spacing. */
  logPrior: number;
  /** ln p of a key that is drawn at random from those that the clues allow. */
  keyLogp: number;
  /** What a right reading is expected to pay for the writer's choices beyond the key. */
  channelLogp?: number;
  /**
   * The time of a search at any depth, against that for a simple substitution. A search that deepens
   * otherwise than that one gives its time at each depth, against that one's wide search.
   */
  cost: number | ((depth: Depth) => number);
  /**
   * The cheap test: ln of how much likelier the sample's symbols are under this kind than if each were
   * drawn evenly. It goes by their counts and the like, and needs no search.
   */
  evidence: number;
  /** The symbols whose letters the clues give. Only a key that gives each symbol one letter has them. */
  pinned?: number[];
  /** Undefined if the key has no written form, as when the symbols are not letters. */
  writeKey(key: Uint8Array): string | undefined;
  /** The same with a blank for each part that the message leaves open. */
  showKey?(key: Uint8Array): string | undefined;
  /** Left out where the sampler has a faster walk of its own. */
  keySpaces?: KeySpaces & Plaintexts;
  /** `seeds` are the best keys of an earlier search, under another model. */
  startSearch(language: Language, seeds: Candidate[]): KeySearch;
  /** The letter codes of the sample's plaintext. */
  decipher(key: Uint8Array): Uint8Array;
  /** Writes the whole message out under keys that are like `bestKey`. */
  writer(language: Language, bestKey: Uint8Array): (key: Uint8Array) => Writing;
}

export type Spaced = Pick<KeyProblem, 'spacing' | 'enciphersBreaks'>;

/** Whether a right reading is expected to have word breaks. */
export const expectedSpacing = ({ spacing, enciphersBreaks }: Spaced): Spacing =>
  enciphersBreaks ? 'words' : spacing;

/** Whether one plaintext has them. A writer may have left them out before enciphering. */
export const plainSpacing = ({ spacing, enciphersBreaks }: Spaced, layout: Message): Spacing =>
  enciphersBreaks ? likeliestSpacing(layout) : spacing;
