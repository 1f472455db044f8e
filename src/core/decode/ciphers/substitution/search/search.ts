import type { Message, Spacing } from '../../../message/message';
import type { Depth } from '../../../search/effort';
import type { Ciphertext } from '../../ciphertext';
import type { PartialKey } from '../partial-key';
import type { NBestList } from './n-best-list';

export interface SubstitutionProblem {
  ciphertext: Ciphertext;
  message: Message;
  sample: Message;
  spacing: Spacing;
  keyLogp: number;
  /** One partial key for each way of placing the clues, likeliest first. */
  starts: PartialKey[];
}

/** A beam search that suits one spacing. What it finds goes into its list. */
export interface BeamSearch {
  list: NBestList;
  /** Looks among the keys that extend `start`, with a `share` of the work that the depth allows. */
  run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void>;
}

export const scaled = (amount: number, share: number): number => Math.ceil(amount * share);
