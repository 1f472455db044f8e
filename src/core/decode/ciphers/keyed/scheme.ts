import type { Language } from '../../language/language';
import type { Message, Spacing } from '../../message/message';
import type { KeyFormat, KeyProblem, KeySpaces } from '../key-problem';
import type { Depth } from '../../search/effort';
import type { Candidate } from '../key-search';

/** What a search is given beside the ciphertext. */
export interface SearchContext {
  language: Language;
  depth: Depth;
  /** Words that the plaintext holds somewhere, as letter codes. */
  cribs: Uint8Array[];
  /** The best key so far, by words. */
  best: Uint8Array | undefined;
}

/** All that a kind of cipher says about one ciphertext. `keyProblems` does the rest. */
export interface Scheme extends KeyFormat, KeySpaces {
  message: Message;
  spacing: Spacing;
  /** Tells apart a kind's schemes for one ciphertext and spacing, such as "moving every character". */
  variant?: string;
  /** Whether a reversed plaintext gives a reversed ciphertext, so that only one of the two need be tried. */
  commutesWithReversal?: boolean;
  /** ln of the odds on this variant. */
  logPrior?: number;
  /** See `KeyProblem`. */
  isUnusual?: boolean;
  lettersPerSymbol?: number;
  enciphersBreaks?: boolean;
  keyLogp: number;
  channelLogp?: number;
  cost: KeyProblem['cost'];
  evidence: number;
  /** How many symbols of a long message are scored by words. */
  sampleLength: number;
  /** The plaintext of the first `length` symbols, as letter codes. */
  decipher(key: Uint8Array, length: number): Uint8Array;
  /**
   * Only where the plaintext is not laid out as the ciphertext is, because spaces have moved or its length
   * differs. It gives the plaintext of about the first `length` symbols, as a message of plain letters.
   */
  layOut?(key: Uint8Array, length: number): Message;
  /** What the key costs, and the keyword that it spells, if any. */
  prior(
    key: Uint8Array,
    language: Language,
  ): Pick<Candidate, 'keyLogp' | 'channelLogp' | 'keyword'>;
  /**
   * Yields the keys that letter n-grams find likeliest, a few at a time, to be scored by words. It yields
   * every few tens of milliseconds, if only an empty list, so that the page can show it or stop it.
   */
  search(context: SearchContext): Generator<Uint8Array[], void, void>;
}
