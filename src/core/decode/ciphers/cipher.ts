import type { Cryptanalysis } from './cryptanalysis';
import type { InPlace } from './stacks/in-place';
import type { Route } from './transposition/routes/route';
import type { KeyForm } from './key-form';
import type { Random } from '../../random';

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

/** The headings of the menus, in order. */
export const GROUPS = [
  'Substitution',
  'Polyalphabetic',
  'Transposition',
  'Pairs and triples',
  'Fractionation',
] as const;

/** A kind's definition, which is all that the page needs to name it, set a puzzle in it or work on its key. */
export interface Cipher {
  name: string;
  group: (typeof GROUPS)[number];
  family?: Family;
  /** ln of how often people use it, against simple substitution. */
  logPrior: number;
  /** A key as people write it. */
  exampleKey: string;
  /** Whether this key writes i for j, so that only the words can tell them apart. */
  lacksJ?(key: Uint8Array): boolean;
  /** How a puzzle's key is stored, where a release read some keys otherwise than they are read now. */
  storedKey?: { write(key: string): string; read(stored: string): string };
  /** Whether one of its keys changes nothing, so that it also reads a text that has no cipher. */
  includesIdentity?: boolean;
  /** Whether a search that misses the key still comes near it, so that its score limits what a deeper one can gain. */
  findsNearKeys?: boolean;
  /** Whether it is raced by the book's swaps of letters, which need no period or width from the solver. */
  isRacedBySwaps?: boolean;
  /**
   * For a cipher that works along the text, so that a stretch can be read by itself: after how many letters the
   * key acts alike again. Infinity if it never does. Nothing under a variant that does not work so.
   */
  cycle?(key: Uint8Array, variant?: string): number | undefined;
  /** For a transposition, whose keys can be found blind. Any kind that has a `route` stacks with any that has `loadInPlace`. */
  route?: Route;
  loadInPlace?(): Promise<InPlace>;
  keys: KeyChoice;
  /** Left out where a person works on the letters, and not on a key. */
  keyForm?: KeyForm;
  /** Throws an InputError if the key is not one of this kind. */
  encipher(text: string, key: string): string;
  loadCryptanalysis(): Promise<Cryptanalysis>;
}
