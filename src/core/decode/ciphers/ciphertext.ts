import type { Cryptogram } from '../message/cryptogram';

/** A cryptogram, with what the codes that were taken off it say about a key. */
export interface Ciphertext extends Cryptogram {
  /** How often a cipher lies under those codes. */
  keyed: 'never' | 'seldom' | 'usually';
  /** Whether another code stands for this one with a substitution under it, so that none need be sought here. */
  hasKeyedForm?: boolean;
  /** Whether any code was taken off. */
  isDecoded: boolean;
  /** Whether the text is taken as the answer, character for character. */
  isVerbatim?: boolean;
  /** ln of the odds against its fitting those codes by chance. */
  evidence?: number;
  /** Whether the plaintext was written with i for j. */
  lacksJ?: boolean;
  /** Whether the user has named the kind of cipher or given a key. A kind must then take any ciphertext that it can. */
  isChosen?: boolean;
  /** The key as the user wrote it, if that is known. */
  key?: string;
}
