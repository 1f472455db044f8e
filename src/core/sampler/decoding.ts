import { APOSTROPHE } from '../language/alphabet';
import type { Lexicon } from '../language/lexicon/lexicon';
import type { Key } from '../cipher/key';
import { wordScore } from './scores/chapter';
import type { WordTable } from './words';

/**
 * A message under a key that can be changed on trial: `pair` letters, `rescore`, then `commit` or
 * `revert`. Only the words that the change touches are looked up again.
 */
export class Decoding {
  readonly alphabetSize: number;
  /** The plaintext letter of each ciphertext letter. The apostrophe stands for itself. */
  readonly plainOf = new Uint8Array(APOSTROPHE + 1).fill(APOSTROPHE);
  readonly cipherOf = new Uint8Array(APOSTROPHE);
  /** The lexicon word that each distinct word decodes to, or NONE. */
  readonly wordIds: Int32Array;
  score = 0;
  /** Rises with each commit that changes a word. */
  revision = 0;

  /** One bit for each ciphertext letter whose partner the trial has changed. */
  private changed = 0;
  private readonly committedPlainOf = new Uint8Array(APOSTROPHE);
  private readonly touched: Int32Array;
  private readonly touchedIds: Int32Array;
  private touchedCount = 0;

  constructor(
    readonly words: WordTable,
    readonly lexicon: Lexicon,
    key: Key,
  ) {
    this.alphabetSize = key.length;
    this.plainOf.set(key);
    this.committedPlainOf.set(key);
    key.forEach((plain, cipher) => (this.cipherOf[plain] = cipher));
    this.wordIds = words.repeats.map((_, word) => this.lookUp(word));
    this.touched = new Int32Array(this.wordIds.length);
    this.touchedIds = new Int32Array(this.wordIds.length);
    this.addUpScore();
  }

  /** The deciphering key. */
  key(): Key {
    return this.plainOf.slice(0, this.alphabetSize);
  }

  /** The chapter's move: pairs two letters, and gives their displaced partners to each other. */
  pair(plain: number, cipher: number): void {
    const otherCipher = this.cipherOf[plain];
    if (otherCipher === cipher) return;
    const otherPlain = this.plainOf[cipher];
    this.plainOf[cipher] = plain;
    this.cipherOf[plain] = cipher;
    this.plainOf[otherCipher] = otherPlain;
    this.cipherOf[otherPlain] = otherCipher;
    this.changed |= (1 << cipher) | (1 << otherCipher);
  }

  /** Brings `wordIds` up to date with the trial, and returns what it would add to the score. */
  rescore(): number {
    const { lexicon, wordIds, changed } = this;
    const { letterSets, repeats } = this.words;
    let gain = 0;
    let count = 0;
    for (let word = 0; word < wordIds.length; word++) {
      if ((letterSets[word] & changed) === 0) continue;
      const before = wordIds[word];
      const after = this.lookUp(word);
      if (after === before) continue;
      this.touched[count] = word;
      this.touchedIds[count++] = before;
      wordIds[word] = after;
      gain += repeats[word] * (wordScore(lexicon, after) - wordScore(lexicon, before));
    }
    this.touchedCount = count;
    return gain;
  }

  commit(): void {
    for (let bits = this.changed; bits !== 0; bits &= bits - 1) {
      const cipher = 31 - Math.clz32(bits & -bits);
      this.committedPlainOf[cipher] = this.plainOf[cipher];
    }
    this.changed = 0;
    if (this.touchedCount === 0) return;
    this.revision++;
    // Added up afresh, so that rounding cannot drift over a long run.
    this.addUpScore();
  }

  revert(): void {
    for (let bits = this.changed; bits !== 0; bits &= bits - 1) {
      const cipher = 31 - Math.clz32(bits & -bits);
      this.plainOf[cipher] = this.committedPlainOf[cipher];
      this.cipherOf[this.plainOf[cipher]] = cipher;
    }
    this.changed = 0;
    for (let i = 0; i < this.touchedCount; i++) this.wordIds[this.touched[i]] = this.touchedIds[i];
  }

  private lookUp(word: number): number {
    const { symbols, start } = this.words;
    return this.lexicon.trie.find(symbols, start[word], start[word + 1], this.plainOf);
  }

  private addUpScore(): void {
    let score = 0;
    for (let word = 0; word < this.wordIds.length; word++) {
      score += this.words.repeats[word] * wordScore(this.lexicon, this.wordIds[word]);
    }
    this.score = score;
  }
}
