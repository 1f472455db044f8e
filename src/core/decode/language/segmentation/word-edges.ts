import { APOSTROPHE } from '../alphabet';
import type { Layout } from '../layout/layout';
import { NONE, ROOT, type WordTrie } from '../lexicon/word-trie';

/** By place: where a word that starts there must end at the latest, as punctuation ends a word. */
export function wordLimits({ capitals: { length }, gaps }: Layout): Int32Array {
  const limits = new Int32Array(length);
  for (let at = length - 1, end = length; at >= 0; at--) {
    limits[at] = end;
    if (/[.,;:!?—()"“”\d]/.test(gaps[at])) end = at;
  }
  return limits;
}

/** The known words that start at one place in a text without spaces: a word lattice's edges from there. */
export class WordEdges {
  /** Only so many entries of `words` and `ends` are in use. */
  count = 0;
  readonly words: number[] = [];
  readonly ends: number[] = [];
  /** No letter from this place on was read, so none can change the words. */
  readTo = 0;

  find(trie: WordTrie, letters: Uint8Array, start: number, limit: number): void {
    this.count = this.readTo = 0;
    this.walk(trie, ROOT, letters, start, limit);
  }

  /** The text has no apostrophes, so the walk also follows each one that the trie offers. */
  private walk(
    trie: WordTrie,
    from: number,
    letters: Uint8Array,
    start: number,
    limit: number,
  ): void {
    for (let node = from, end = start + 1; end <= limit; end++) {
      if (end > this.readTo) this.readTo = end;
      node = trie.child(node, letters[end - 1]);
      if (node === NONE) return;
      this.add(trie.wordAt[node], end);
      const afterApostrophe = trie.child(node, APOSTROPHE);
      if (afterApostrophe === NONE) continue;
      this.add(trie.wordAt[afterApostrophe], end);
      this.walk(trie, afterApostrophe, letters, end, limit);
    }
  }

  private add(word: number, end: number): void {
    if (word === NONE) return;
    this.words[this.count] = word;
    this.ends[this.count++] = end;
  }
}
