import type { Language } from '../language';
import { NONE } from '../lexicon/word-trie';
import { SENTENCE_EDGE } from '../model/word-model';
import type { Layout } from '../layout/layout';
import { BigramCache } from '../model/bigram-cache';
import { WordLattice } from './word-lattice';

/** For a letter that is in no known word. A higher cost makes a hot chain cling to short words. */
const STRAY_LETTER_LOGP = -4;
/** Context seldom adds more than this to a word, so one that is further behind is not looked up. */
const MOST_FROM_CONTEXT = 4;

/**
 * The fast counterpart of `Segmenter`, for chains: bigrams, one path to each place, and no model of
 * unknown words. After `update`, either `commit` or `revert`.
 */
export class GreedySegmenter {
  private readonly lattice: WordLattice;
  private readonly bigrams: BigramCache;
  /** By place: ln p of the text before it, and the last word of that text. */
  private readonly reached: Float64Array;
  private readonly lastWords: Int32Array;
  private readonly committed: { reached: Float64Array; lastWords: Int32Array };

  constructor(
    private readonly language: Language,
    layout: Layout,
    letters: Uint8Array,
  ) {
    this.lattice = new WordLattice(language.lexicon.trie, layout, letters);
    this.bigrams = new BigramCache(language.words);
    this.reached = new Float64Array(letters.length + 1);
    this.lastWords = new Int32Array(letters.length + 1).fill(SENTENCE_EDGE);
    this.segmentFrom(0);
    this.committed = { reached: this.reached.slice(), lastWords: this.lastWords.slice() };
  }

  get logp(): number {
    return this.reached[this.reached.length - 1];
  }

  update(letters: Uint8Array): void {
    this.segmentFrom(this.lattice.update(letters));
  }

  commit(): void {
    this.lattice.commit();
    this.committed.reached.set(this.reached);
    this.committed.lastWords.set(this.lastWords);
  }

  revert(): void {
    this.lattice.revert();
    this.reached.set(this.committed.reached);
    this.lastWords.set(this.committed.lastWords);
  }

  private segmentFrom(first: number): void {
    const { reached, lastWords } = this;
    const { edges } = this.lattice;
    const { lexicon } = this.language;
    reached.fill(-Infinity, first + 1);
    // A word that begins before the change may end after it.
    let from = first;
    for (let start = first - 1; start >= 0; start--) if (edges[start].readTo > first) from = start;
    for (let start = from; start < edges.length; start++) {
      const before = reached[start];
      if (before + STRAY_LETTER_LOGP > reached[start + 1]) {
        reached[start + 1] = before + STRAY_LETTER_LOGP;
        lastWords[start + 1] = NONE;
      }
      const { count, words, ends } = edges[start];
      for (let i = 0; i < count; i++) {
        const word = words[i];
        const end = ends[i];
        if (end <= first || before + lexicon.logp[word] + MOST_FROM_CONTEXT < reached[end])
          continue;
        const logp = before + this.bigrams.logp(lastWords[start], word);
        if (logp <= reached[end]) continue;
        reached[end] = logp;
        lastWords[end] = word;
      }
    }
  }
}
