import type { Language } from '../language/language';
import type { Message, Spacing, Writing } from '../message/message';
import type { Ciphertext } from './ciphertext';
import type { KeyForm } from './key-form';
import type { Random } from '../../random';
import type { KeySpace } from './key-space';

/** One key, and how well the sample of a message reads under it. */
export interface Candidate {
  key: Uint8Array;
  textLogp: number;
  /** Greater for a key that people often choose, such as a Caesar shift, than for a random one. */
  keyLogp: number;
  /** ln p of the writer's choices beyond the key, such as that among homophones. */
  channelLogp?: number;
  /** The sum of those. */
  score: number;
  /** Only a key that people often choose has one. It is empty where a code has said all there is. */
  name?: string;
  keyword?: string;
}

/** How hard a search tries: from a probe of a few milliseconds to all that it has. */
export type Depth = 0 | 1 | 2 | 3;

/** A search for a key under one language model. Each run adds to what the earlier ones found. */
export interface KeySearch {
  readonly best: Candidate | undefined;
  /** Every key that was scored, best first. */
  ranked(): Candidate[];
  /** Pauses whenever it may have a better key. Its work is counted in keys, never by the clock. */
  run(depth: Depth): Generator<void, void, void>;
  /** Looks for a keyword behind the best key. It is costly, so only the leading search is asked. */
  findKeyword?(): void;
}

export interface KeyFormat {
  /** Throws an InputError that says what a key of this kind looks like. */
  readKey(text: string): Uint8Array;
  /** As people write it, and as `readKey` takes it. */
  writeKey(key: Uint8Array): string;
}

export interface KeySpaces {
  /** A key's period or width, which is all that a race is told of it. */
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
  /** Tells apart a kind's problems for one ciphertext and spacing, such as "moving every character". */
  variant?: string;
  /** ln p of the message's layout under this spacing. */
  logPrior: number;
  /** ln p of a key that is drawn at random from those that the clues allow. */
  keyLogp: number;
  /** What a right reading is expected to pay for the writer's choices beyond the key. */
  channelLogp?: number;
  /** The time of a search at any depth, against that for a simple substitution. */
  cost: number;
  /**
   * The cheap test: ln of how much likelier the sample's symbols are under this kind than if each were
   * drawn evenly. It goes by their counts and the like, and needs no search.
   */
  evidence: number;
  /** The symbols whose letters the clues give. Only a key that gives each symbol one letter has them. */
  pinned?: number[];
  /** Nothing if the key has no written form, as when the symbols are not letters. */
  writeKey(key: Uint8Array): string | undefined;
  /** Left out where the sampler has a faster walk of its own. */
  keySpaces?: KeySpaces & Plaintexts;
  /** `seeds` are the best keys of an earlier search, under another model. */
  startSearch(language: Language, seeds: Candidate[]): KeySearch;
  /** The letter codes of the sample's plaintext. */
  decipher(key: Uint8Array): Uint8Array;
  /** Writes the whole message out under keys that are like `bestKey`. */
  writer(language: Language, bestKey: Uint8Array): (key: Uint8Array) => Writing;
}

/** What `looksLike` reports. */
export type Family = 'vigenere' | 'transposition' | 'base64';

/** The keys that the setter of a puzzle chooses among, as `encipher` takes them. */
interface KeyChoice {
  /** What may be typed, such as "a word". */
  forms: string;
  draw(random: Random): string;
  /** ln of how many keys there are like this one. */
  logCount(key: string): number;
}

export interface Cipher {
  name: string;
  family?: Family;
  /** ln of how often people use it, against simple substitution. */
  logPrior: number;
  /** A key as people write it. */
  exampleKey: string;
  /** Whether it writes i for j, so that only the words can tell them apart. */
  lacksJ?: boolean;
  keys: KeyChoice;
  /** Left out where a person works on the letters, and not on a key. */
  keyForm?: KeyForm;
  /** Throws an InputError if the key is not one of this kind. */
  encipher(text: string, key: string): string;
  /** Throws an InputError if the ciphertext or its clues cannot be of this kind. */
  problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[];
}
