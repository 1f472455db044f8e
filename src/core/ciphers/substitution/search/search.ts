import type { PartialKey } from '../partial-key';
import type { NBestList } from './n-best-list';

/** One way of looking for the key. What it finds goes into its pool. */
export interface Search {
  pool: NBestList;
  /**
   * Looks among the keys that extend `start`, pausing whenever it may have a better answer.
   * `effort` is a share of the usual work, which never depends on the clock.
   */
  run(start: PartialKey, effort: number): Generator<void, void, void>;
}

export const scaled = (amount: number, effort: number): number => Math.ceil(amount * effort);
