import { APOSTROPHE, fromCodes, letterPattern, toCodes } from './alphabet';
import { WordTrie } from './word-trie';

/** Words in order of falling probability, spelled end to end. A word's id is its rank. */
export type LexiconArrays = {
  codes: Uint8Array;
  wordStart: Uint32Array;
  logp: Float32Array | Float64Array;
};

/** The words of one letter pattern, likeliest first. */
export interface PatternWords {
  ids: Int32Array;
  /** One bit for each letter that the word uses. */
  letterSets: Int32Array;
}

export class Lexicon {
  readonly codes: Uint8Array;
  readonly wordStart: Uint32Array;
  readonly logp: Float32Array | Float64Array;
  readonly trie: WordTrie;
  readonly hasApostrophes: boolean;
  private readonly patternsByLength = new Map<number, Map<string, PatternWords>>();

  constructor({ codes, wordStart, logp }: LexiconArrays) {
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
    const { length } = symbols;
    const patterns = this.patternsByLength.get(length) ?? new Map<string, PatternWords>();
    this.patternsByLength.set(length, patterns);
    const pattern = letterPattern(symbols);
    const words = patterns.get(pattern) ?? this.scanForPattern(symbols);
    patterns.set(pattern, words);
    return words;
  }

  private scanForPattern(symbols: Uint8Array): PatternWords {
    const { codes, wordStart, size } = this;
    const { length } = symbols;
    const firstPlace = Int32Array.from(symbols, (symbol) => symbols.indexOf(symbol));
    const ids: number[] = [];
    const letterSets: number[] = [];
    for (let word = 0; word < size; word++) {
      const start = wordStart[word];
      if (wordStart[word + 1] - start !== length) continue;
      let letters = 0;
      let i = 0;
      for (; i < length; i++) {
        const code = codes[start + i];
        if ((code === APOSTROPHE) !== (symbols[i] === APOSTROPHE)) break;
        if (firstPlace[i] < i ? code !== codes[start + firstPlace[i]] : letters & (1 << code))
          break;
        letters |= 1 << code;
      }
      if (i < length) continue;
      ids.push(word);
      letterSets.push(letters & ~(1 << APOSTROPHE));
    }
    return { ids: Int32Array.from(ids), letterSets: Int32Array.from(letterSets) };
  }
}

/** Takes words of a–z and apostrophes, each with its probability. */
export function lexiconArrays(probabilities: Map<string, number>): LexiconArrays {
  const ranked = [...probabilities].toSorted((a, b) => b[1] - a[1]);
  const wordStart = new Uint32Array(ranked.length + 1);
  ranked.forEach(([word], id) => (wordStart[id + 1] = wordStart[id] + word.length));
  const codes = new Uint8Array(wordStart[ranked.length]);
  ranked.forEach(([word], id) => codes.set(toCodes(word), wordStart[id]));
  return { codes, wordStart, logp: Float64Array.from(ranked, ([, p]) => Math.log(p)) };
}
