import { APOSTROPHE, fromCodes, letterPattern, toCodes } from '../alphabet';
import { PatternWords } from './pattern-words';
import { WordTrie } from './word-trie';

/** Words in order of falling probability, spelled end to end. A word's id is its rank. */
export type LexiconArrays<Logp = Float32Array> = {
  codes: Uint8Array;
  wordStart: Uint32Array;
  logp: Logp;
};

const MOST_CACHED_PATTERNS = 5_000;

export class Lexicon {
  readonly codes: Uint8Array;
  readonly wordStart: Uint32Array;
  readonly logp: Float32Array | Float64Array;
  readonly trie: WordTrie;
  readonly hasApostrophes: boolean;
  private readonly patterns = new Map<string, PatternWords>();
  private readonly byOutline = new Map<string, Int32Array>();

  constructor({ codes, wordStart, logp }: LexiconArrays<Float32Array | Float64Array>) {
    this.codes = codes;
    this.wordStart = wordStart;
    this.logp = logp;
    this.trie = new WordTrie(codes, wordStart);
    this.hasApostrophes = codes.includes(APOSTROPHE);
  }

  get size(): number {
    return this.logp.length;
  }

  codesOf(word: number): Uint8Array {
    return this.codes.subarray(this.wordStart[word], this.wordStart[word + 1]);
  }

  spell(word: number): string {
    return fromCodes(this.codesOf(word));
  }

  /** The likeliest word of each length that has one. */
  likeliestByLength(): Map<number, number> {
    const likeliest = new Map<number, number>();
    for (let word = 0; word < this.size; word++) {
      const length = this.wordStart[word + 1] - this.wordStart[word];
      if (!likeliest.has(length)) likeliest.set(length, word);
    }
    return likeliest;
  }

  /** Every word that `symbols` could spell under some key. */
  wordsLike(symbols: Uint8Array): PatternWords {
    const pattern = letterPattern(symbols);
    if (this.patterns.size > MOST_CACHED_PATTERNS) this.patterns.clear();
    const words =
      this.patterns.get(pattern) ??
      new PatternWords(
        this,
        symbols,
        this.wordsOutlined(symbols.length, symbols.indexOf(APOSTROPHE)),
      );
    this.patterns.set(pattern, words);
    return words;
  }

  /** The words of a length, narrowed to those with an apostrophe at a place unless that is −1. */
  private wordsOutlined(length: number, apostropheAt: number): Int32Array {
    const outline = `${length} ${apostropheAt}`;
    const remembered = this.byOutline.get(outline);
    if (remembered) return remembered;
    const { codes, wordStart } = this;
    const ids =
      apostropheAt < 0
        ? this.wordsOfLength(length)
        : this.wordsOutlined(length, -1).filter(
            (word) => codes[wordStart[word] + apostropheAt] === APOSTROPHE,
          );
    this.byOutline.set(outline, ids);
    return ids;
  }

  private wordsOfLength(length: number): Int32Array {
    const { wordStart, size } = this;
    const words: number[] = [];
    for (let word = 0; word < size; word++)
      if (wordStart[word + 1] - wordStart[word] === length) words.push(word);
    return Int32Array.from(words);
  }
}

/** A word's id, or NONE. */
export const lookUp = (lexicon: Lexicon, spelling: string): number =>
  lexicon.trie.find(toCodes(spelling), 0, spelling.length);

/** Takes folded words, each with its probability. */
export function lexiconArrays(probabilities: Map<string, number>): LexiconArrays<Float64Array> {
  const ranked = [...probabilities].toSorted((a, b) => b[1] - a[1]);
  const wordStart = new Uint32Array(ranked.length + 1);
  ranked.forEach(([word], id) => (wordStart[id + 1] = wordStart[id] + word.length));
  const codes = new Uint8Array(wordStart[ranked.length]);
  ranked.forEach(([word], id) => codes.set(toCodes(word), wordStart[id]));
  return { codes, wordStart, logp: Float64Array.from(ranked, ([, p]) => Math.log(p)) };
}
