import type { Ciphertext } from './ciphertext';

export interface Decipherer {
  /** Character for character beside any plaintext. */
  ciphertext: string;
  /** About the first `length` letters, with fillers and padding left in. */
  plaintext(key: Uint8Array, length: number): string;
}

/** A key as cells that a person fills in. It needs no language model, so the text can follow each keystroke. */
export interface KeyForm {
  /** What a key's size counts, in the plural, the sizes offered, and any that is to be tried first. Left out if all keys have one size. */
  sizes?: { unit: string; least: number; most: number; usual?: number };
  /** How the cells are laid out, and how many there are if the last row is short. */
  grid(size: number): { rows: number; columns: number; cells?: number };
  /** What each cell stands for, where its place does not say. */
  captions?: string[];
  /** What a cell may hold. */
  values(size: number): string[];
  /** For cells outside any arrangement: the few values that between them give every key, if not all are needed. */
  tellingValues?(size: number): string[];
  /** Whether each value is used exactly once. */
  isArrangement: boolean;
  /** For a key of several arrangements, or of one and a keyword: which one a cell is in, if any. */
  arrangementOf?(cell: number): number | undefined;
  /** One sentence on what the cells mean. */
  help: string;
  /** The value that a typed one counts as, where two mean the same. */
  canonical?(value: string): string;
  /** Throws an InputError if the cells make no key. */
  keyOf(cells: string[], size: number): Uint8Array;
  /** Takes a key as people write it. `fillings` are all the ways to put it in cells, the usual one first. */
  read(text: string): { size: number; fillings: string[][] };
  /** Throws an InputError if the ciphertext cannot be of this kind. `variant` is a `KeyProblem`'s. */
  decipherer(ciphertext: Ciphertext, variant?: string): Decipherer;
}
