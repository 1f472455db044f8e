import type { Grid } from '../search/column-beam';
import { range } from '../../../../arrays';
import type { Random } from '../../../../random';
import type { Depth } from '../../../search/effort';
import type { KeyFormat } from '../../key-problem';
import type { KeyForm } from '../../key-form';
import type { KeyDiagram } from '../../key-space';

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
  /** Whether the key moves nothing, or is one of a commoner kind. Such a key is neither drawn nor found unasked. */
  isDegenerate?(key: Uint8Array): boolean;
  /** For each of the first `length` places of the plaintext, its place among the ciphertext's `total`. */
  sources(key: Uint8Array, total: number, length: number): Int32Array;
  /** The length that padding would make the text a multiple of. */
  period(key: Uint8Array): number;
  /** All the keys for a text of this length, where there are few enough to try. */
  everyKey?(total: number): Iterable<Uint8Array>;
  /** Beside those, but only where the letters are plainly the language's own, and so never in a stack. */
  rarerKeys?(total: number, depth: Depth): Iterable<Uint8Array>;
  /** Without `everyKey`, a key starts with the columns' ranks, and these are the ways in which they may lie. */
  gridsOf?(total: number, width: number): Grid[];
  /** The most columns that are searched, if that is fewer than usual. */
  widest?: number;
  shapeOf(key: Uint8Array): number;
  /** The keys of one shape, as a chain walks among them. */
  partsOf(shape: number): number;
  randomKey(shape: number, random: Random): Uint8Array;
  move(key: Uint8Array, part: number, random: Random): void;
  diagram(key: Uint8Array): KeyDiagram;
  cells: Omit<KeyForm, 'decipherer'>;
}

/** Narrowest first. */
export const gridsUpTo = ({ gridsOf }: Route, total: number, widest: number): Grid[] =>
  range(widest + 1)
    .slice(2)
    .flatMap((width) => gridsOf?.(total, width) ?? []);
