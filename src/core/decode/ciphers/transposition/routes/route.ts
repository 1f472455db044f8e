import type { Grid } from '../search/column-beam';
import type { Random } from '../../../../random';
import type { KeyFormat } from '../../key-problem';
import type { KeyForm } from '../../key-form';
import type { KeyDiagram } from '../../key-space';

export type GridOf = (total: number, width: number) => Grid;

/** One way to reorder a text, whatever it is that moves. */
export interface Route extends KeyFormat {
  /** What may be typed as a key. */
  keyForms: string;
  /** The fewest letters that are tried unasked. */
  fewestLetters: number;
  /** ln p of a key of the usual size. */
  usualKeyLogp: number;
  cost: number;
  keyLogp(key: Uint8Array): number;
  /** For each of the first `length` places of the plaintext, its place among the ciphertext's `total`. */
  sources(key: Uint8Array, total: number, length: number): Int32Array;
  /** The length that padding would make the text a multiple of. */
  period(key: Uint8Array): number;
  /** All the keys for a text of this length, where there are few enough to try. */
  everyKey?(total: number): Iterable<Uint8Array>;
  /** Otherwise, where its columns lie if the key is their order. */
  gridOf?: GridOf;
  shapeOf(key: Uint8Array): number;
  /** The keys of one shape, as a chain walks among them. */
  partsOf(shape: number): number;
  randomKey(shape: number, random: Random): Uint8Array;
  move(key: Uint8Array, part: number, random: Random): void;
  diagram(key: Uint8Array): KeyDiagram;
  cells: Omit<KeyForm, 'decipherer'>;
}
