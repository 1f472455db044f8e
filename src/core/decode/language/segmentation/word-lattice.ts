import type { Layout } from '../layout/layout';
import type { WordTrie } from '../lexicon/word-trie';
import { WordEdges, wordLimits } from './word-edges';

/**
 * Every known word in a text without spaces. After `update`, either `commit` or `revert`: only the
 * places that read a letter which differs from the committed text's are looked up again.
 */
export class WordLattice {
  readonly edges: WordEdges[];
  /** The committed edges of the places in `touched`. */
  private readonly spares: WordEdges[];
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly limits: Int32Array;
  private readonly letters: Uint8Array;
  private readonly committedLetters: Uint8Array;

  constructor(
    private readonly trie: WordTrie,
    layout: Layout,
    letters: Uint8Array,
  ) {
    this.limits = wordLimits(layout);
    this.letters = letters.slice();
    this.committedLetters = letters.slice();
    this.touched = new Int32Array(letters.length);
    this.spares = Array.from(letters, () => new WordEdges());
    this.edges = Array.from(letters, () => new WordEdges());
    this.edges.forEach((edges, start) => edges.find(trie, letters, start, this.limits[start]));
  }

  /** Returns the first place whose words may have changed. */
  update(letters: Uint8Array): number {
    const { edges, committedLetters } = this;
    this.letters.set(letters);
    let first = letters.length;
    for (let start = letters.length - 1, nextChange = letters.length; start >= 0; start--) {
      if (letters[start] !== committedLetters[start]) nextChange = start;
      if (nextChange >= edges[start].readTo) continue;
      this.touched[this.touchedCount++] = first = start;
      this.exchange(start);
      edges[start].find(this.trie, letters, start, this.limits[start]);
    }
    return first;
  }

  commit(): void {
    this.committedLetters.set(this.letters);
    this.touchedCount = 0;
  }

  revert(): void {
    this.letters.set(this.committedLetters);
    while (this.touchedCount > 0) this.exchange(this.touched[--this.touchedCount]);
  }

  private exchange(start: number): void {
    const edges = this.edges[start];
    this.edges[start] = this.spares[start];
    this.spares[start] = edges;
  }
}
