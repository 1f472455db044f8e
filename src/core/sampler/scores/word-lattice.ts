import { APOSTROPHE, isSymbol } from '../../language/alphabet';
import { NONE, ROOT, type WordTrie } from '../../language/lexicon/word-trie';
import type { TrialKey } from '../trial-key';

export const LONGEST_WORD = 20;

/** The known words that begin at one place. */
export class Fan {
  count = 0;
  readonly words: number[] = [];
  readonly ends: number[] = [];
  /** One bit for each symbol that was read to find them. No other symbol can change them. */
  symbolSet = 0;

  add(word: number, end: number): void {
    if (word === NONE) return;
    this.words[this.count] = word;
    this.ends[this.count++] = end;
  }
}

/** Every known word that can be read in a text without spaces, kept up to date as its key changes. */
export class WordLattice {
  readonly fans: Fan[];
  /** What the trial displaced from `fans`, at the places in `touched`. */
  private readonly spares: Fan[];
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(
    private readonly trie: WordTrie,
    private readonly symbols: Uint8Array,
    private readonly key: TrialKey,
  ) {
    this.fans = Array.from(symbols, () => new Fan());
    this.spares = Array.from(symbols, () => new Fan());
    this.touched = new Int32Array(symbols.length);
    this.fans.forEach((_, start) => this.fill(start));
  }

  /** Reads the trial, and returns the first place whose words may have changed. */
  update(): number {
    const { fans, touched } = this;
    const { changed } = this.key;
    for (let start = 0; start < fans.length; start++) {
      if ((fans[start].symbolSet & changed) === 0) continue;
      touched[this.touchedCount++] = start;
      this.exchange(start);
      this.fill(start);
    }
    return this.touchedCount > 0 ? touched[0] : fans.length;
  }

  commit(): void {
    this.touchedCount = 0;
  }

  revert(): void {
    while (this.touchedCount > 0) this.exchange(this.touched[--this.touchedCount]);
  }

  private exchange(start: number): void {
    const fan = this.fans[start];
    this.fans[start] = this.spares[start];
    this.spares[start] = fan;
  }

  private fill(start: number): void {
    const fan = this.fans[start];
    fan.count = fan.symbolSet = 0;
    this.walk(fan, ROOT, start, Math.min(this.symbols.length, start + LONGEST_WORD));
  }

  /** Apostrophes are taken as read. */
  private walk(fan: Fan, from: number, start: number, limit: number): void {
    const { trie, symbols } = this;
    const { plainOf } = this.key;
    for (let node = from, at = start; at < limit; at++) {
      if (isSymbol(symbols[at])) fan.symbolSet |= 1 << symbols[at];
      node = trie.child(node, plainOf[symbols[at]]);
      if (node === NONE) return;
      fan.add(trie.wordAt[node], at + 1);
      const afterApostrophe = trie.child(node, APOSTROPHE);
      if (afterApostrophe === NONE) continue;
      fan.add(trie.wordAt[afterApostrophe], at + 1);
      this.walk(fan, afterApostrophe, at + 1, limit);
    }
  }
}
