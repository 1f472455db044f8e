import { NONE } from '../lexicon/word-trie';
import type { WordNgrams } from './word-model';

const SLOT_BITS = 13;

/** A chain asks for the same few pairs of short words again and again, and each costs a search. */
export class BigramCache {
  private readonly pairs = new Int32Array(2 << SLOT_BITS).fill(NONE);
  private readonly logps = new Float64Array(1 << SLOT_BITS);

  constructor(private readonly model: WordNgrams) {}

  /** `word` is never NONE, which marks an empty slot. */
  logp(previous: number, word: number): number {
    const { pairs, logps } = this;
    const slot = Math.imul((previous << 15) + word, 0x9e3779b1) >>> (32 - SLOT_BITS);
    if (pairs[2 * slot] !== previous || pairs[2 * slot + 1] !== word) {
      pairs[2 * slot] = previous;
      pairs[2 * slot + 1] = word;
      logps[slot] = this.model.bigram(previous, word);
    }
    return logps[slot];
  }
}
