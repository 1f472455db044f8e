import type { Random } from '../../random';

/** A key as its cipher's users draw it: a keyword in one row, an order of columns, a square. */
export interface KeyDiagram {
  rows: string[][];
  /** Over the cells of a single row, such as the symbols that they are the letters of. */
  labels?: string[];
}

/** The keys of one period or width for one ciphertext, as a Metropolis chain walks among them. */
export interface KeySpace {
  /** How many parts a key has: its letters, columns or cells. */
  parts: number;
  randomKey(random: Random): Uint8Array;
  /** Changes the key at one part. With the part drawn evenly, a move is as likely as its reverse. */
  move(key: Uint8Array, part: number, random: Random): void;
  /** How many letters `decipher` writes: all of a short message, and the start of a long one. */
  length: number;
  /** Where their number depends on the key: the most that there can be. `length` is then what the right key is expected to give. */
  mostLetters?: number;
  /** Writes letter codes, and SPACE for a character that is no letter. It says how many, if that depends on the key. */
  decipher(key: Uint8Array, into: Uint8Array): number | void;
  /** A part of the key that gave the letter at a place of the plaintext. */
  partAt(key: Uint8Array, place: number, random: Random): number;
  /** ln p of the choices that the writer had beyond the key, such as that among homophones. */
  channelLogp?(key: Uint8Array): number;
  /** About what that comes to under the right key. */
  usualChannelLogp?: number;
  /** The share of letters that may be wrong in a message that counts as decoded. None, if left out. */
  tolerance?: number;
  /** ln of how many keys there are, which sets the temperature. */
  logKeyCount: number;
  /** The length of a cooling cycle. */
  cycleSteps: number;
  diagram(key: Uint8Array): KeyDiagram;
}
