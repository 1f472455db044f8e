import { I, inSquare, J, omittedFrom } from './square';

/** Deciphers a stretch at a time, so that a search can give up on a bad key early. */
export interface Decoder {
  /** Called once for each key, before `decode`. */
  prepare(key: Uint8Array): void;
  /** `from` is even. One letter past an odd `to` may be written. */
  decode(key: Uint8Array, into: Uint8Array, from: number, to: number): void;
}

/** The keys of one kind of cipher, as they act on one ciphertext. Keys are alike if they share their period and omitted letter. */
export interface SquareKeys {
  /** How many squares a key starts with. */
  squares: number;
  /** ln of how many keys act differently, among those that are alike. */
  logKeys: number;
  /** For the first `length` plain letters. */
  decoderFor(like: Uint8Array, length: number): Decoder;
  /** For each place of a key after its squares, the cells that a search may put there. */
  choicesFor?(like: Uint8Array): number[][];
}

/** Letters with J as I, or I as J, if a key's squares have one cell for both. */
export function asInSquare(letters: Uint8Array, key: Uint8Array): Uint8Array {
  const omitted = omittedFrom(key);
  return letters.map((letter) => inSquare(letter, omitted));
}

export function decoded(decoder: Decoder, key: Uint8Array, length: number): Uint8Array {
  const letters = new Uint8Array(length + 1);
  decoder.prepare(key);
  decoder.decode(key, letters, 0, length);
  return letters.subarray(0, length);
}

/** The first `length` plain letters. A cell for both I and J is read as I. */
export function decipher(decoder: Decoder, key: Uint8Array, length: number): Uint8Array {
  const plain = decoded(decoder, key, length);
  return omittedFrom(key) === I ? plain.map((letter) => inSquare(letter, J)) : plain;
}
