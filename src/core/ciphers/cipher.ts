import type { Language } from '../language/language';
import type { Cryptogram } from '../message/cryptogram';
import type { Message, Spacing, Writing } from '../message/message';

/** A cryptogram, with what the codes that were taken off it say about a key. */
export interface Ciphertext extends Cryptogram {
  /** How often a cipher lies under those codes. */
  keyed: 'never' | 'seldom' | 'usually';
  /** Whether any code was taken off. */
  isDecoded: boolean;
}

/** One key, and how well the sample of a message reads under it. */
export interface Candidate {
  key: Uint8Array;
  textLogp: number;
  /** Greater for a key that people often choose, such as a Caesar shift, than for a random one. */
  keyLogp: number;
  /** The sum of the two. */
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
  findKeyword(): void;
}

/** A ciphertext as one kind of cipher reads it, with or without word breaks. */
export interface KeyProblem {
  message: Message;
  /** The part that is searched and scored: all of a short message. */
  sample: Message;
  spacing: Spacing;
  /** ln p of the message's layout under this spacing. */
  logPrior: number;
  /** ln p of a key that is drawn at random from those that the clues allow. */
  keyLogp: number;
  /** The work of a search, against that for a simple substitution. */
  cost: number;
  /** The symbols whose letters the clues give. */
  pinned: number[];
  /** `seeds` are the best keys of an earlier search, under another model. */
  startSearch(language: Language, seeds: Candidate[]): KeySearch;
  /** The letter codes of the sample's plaintext. */
  decipher(key: Uint8Array): Uint8Array;
  /** Writes the whole message out under keys that are like `bestKey`. */
  writer(language: Language, bestKey: Uint8Array): (key: Uint8Array) => Writing;
}

export interface Cipher {
  /** Throws an InputError if the ciphertext or its clues cannot be of this kind. */
  problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[];
}
