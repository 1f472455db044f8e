import { toCodes } from '../alphabet';
import type { LexiconArrays } from './lexicon';

const MOST_SPELLINGS = 2 ** 19;
const MEAN_LENGTH = 9;

/**
 * Gathers spellings, each with the likeliest word that it stands for. A hash table in typed arrays, as
 * a Map of so many strings would take ten times the memory. Once full, it takes no new spelling.
 */
export class SpellingTable {
  /** An entry + 1, or 0 for a free slot. */
  private readonly slots = new Int32Array(2 * MOST_SPELLINGS);
  private readonly codes = new Uint8Array(MEAN_LENGTH * MOST_SPELLINGS);
  private readonly start = new Uint32Array(MOST_SPELLINGS + 1);
  private readonly logp = new Float32Array(MOST_SPELLINGS);
  private readonly word = new Int32Array(MOST_SPELLINGS);
  private size = 0;

  /** Whether this is the likeliest use of the spelling so far. */
  offer(spelling: string, word: number, logp: number): boolean {
    const codes = toCodes(spelling);
    const slot = this.slotOf(codes);
    if (this.slots[slot] === 0) {
      const end = this.start[this.size] + codes.length;
      if (this.size === MOST_SPELLINGS || end > this.codes.length) return false;
      this.codes.set(codes, this.start[this.size]);
      this.slots[slot] = ++this.size;
      this.start[this.size] = end;
    } else if (Math.fround(logp) <= this.logp[this.slots[slot] - 1]) return false;
    this.logp[this.slots[slot] - 1] = logp;
    this.word[this.slots[slot] - 1] = word;
    return true;
  }

  /** As a lexicon, with the word that each of its entries stands for. */
  ranked(): LexiconArrays & { meant: Int32Array } {
    const order = new Int32Array(this.size)
      .map((_, entry) => entry)
      .sort((a, b) => this.logp[b] - this.logp[a] || a - b);
    const codes = new Uint8Array(this.start[this.size]);
    const wordStart = new Uint32Array(this.size + 1);
    order.forEach((entry, id) => {
      const own = this.codes.subarray(this.start[entry], this.start[entry + 1]);
      codes.set(own, wordStart[id]);
      wordStart[id + 1] = wordStart[id] + own.length;
    });
    const logp = new Float32Array(this.size).map((_, id) => this.logp[order[id]]);
    return { codes, wordStart, logp, meant: order.map((entry) => this.word[entry]) };
  }

  private slotOf(codes: Uint8Array): number {
    let hash = 0;
    for (const code of codes) hash = Math.imul(hash + code + 1, 0x9e3779b1);
    for (let slot = (hash >>> 8) % this.slots.length; ; slot = (slot + 1) % this.slots.length) {
      if (this.slots[slot] === 0 || this.spells(this.slots[slot] - 1, codes)) return slot;
    }
  }

  private spells(entry: number, codes: Uint8Array): boolean {
    const start = this.start[entry];
    if (this.start[entry + 1] - start !== codes.length) return false;
    return codes.every((code, i) => this.codes[start + i] === code);
  }
}
