import type { Language } from '../../language/language';
import { NONE } from '../../language/lexicon/word-trie';
import { SENTENCE_EDGE } from '../../language/model/word-model';
import type { TrialKey } from '../trial-key';
import { RecentBigrams } from './recent-bigrams';
import { LONGEST_WORD, WordLattice } from './word-lattice';

/** For a letter that is in no known word. A higher cost makes a hot chain cling to short words. */
const STRAY_LETTER_LOGP = -4;
/** Context seldom adds more than this to a word, so one that is further behind is not looked up. */
const MOST_FROM_CONTEXT = 4;

/** A likely division of a text into words, by bigrams. Each place keeps one way of reaching it. */
export class Division {
  private readonly lattice: WordLattice;
  private readonly bigrams: RecentBigrams;
  /** By place: ln p of the text before it, and the last word of that text. */
  private readonly reached: Float64Array;
  private readonly lastWords: Int32Array;
  private readonly committed: { reached: Float64Array; lastWords: Int32Array };

  constructor(
    private readonly language: Language,
    symbols: Uint8Array,
    key: TrialKey,
  ) {
    this.lattice = new WordLattice(language.lexicon.trie, symbols, key);
    this.bigrams = new RecentBigrams(language.words);
    this.reached = new Float64Array(symbols.length + 1);
    this.lastWords = new Int32Array(symbols.length + 1).fill(SENTENCE_EDGE);
    this.divideFrom(0);
    this.committed = { reached: this.reached.slice(), lastWords: this.lastWords.slice() };
  }

  get logp(): number {
    return this.reached[this.reached.length - 1];
  }

  update(): void {
    this.divideFrom(this.lattice.update());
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

  private divideFrom(first: number): void {
    const { reached, lastWords } = this;
    const { fans } = this.lattice;
    const { lexicon } = this.language;
    reached.fill(-Infinity, first + 1);
    // A word that begins before the change may end after it.
    for (let start = Math.max(0, first - LONGEST_WORD); start < fans.length; start++) {
      const before = reached[start];
      if (before + STRAY_LETTER_LOGP > reached[start + 1]) {
        reached[start + 1] = before + STRAY_LETTER_LOGP;
        lastWords[start + 1] = NONE;
      }
      const { count, words, ends } = fans[start];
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
