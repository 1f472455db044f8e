import { APOSTROPHE, isSymbol, KEPT, MOST_LETTERS } from '../alphabet';

interface Spellings {
  codes: Uint8Array;
  wordStart: Uint32Array;
}

/** The words of one letter pattern, likeliest first. */
export class PatternWords {
  readonly ids: Int32Array;
  /** One bit for each letter that the word gives to a symbol. */
  readonly letterSets: Int32Array;
  /** Every index into `ids`. */
  readonly all: Int32Array;
  private readonly byPlace: Int32Array[][] = [];

  constructor(
    private readonly spellings: Spellings,
    symbols: Uint8Array,
    among: Int32Array,
  ) {
    const { codes, wordStart } = spellings;
    const { length } = symbols;
    const firstPlace = Int32Array.from(symbols, (symbol) => symbols.indexOf(symbol));
    const ids: number[] = [];
    const letterSets: number[] = [];
    for (let candidate = 0; candidate < among.length; candidate++) {
      const word = among[candidate];
      const start = wordStart[word];
      let letters = 0;
      let i = 0;
      for (; i < length; i++) {
        const code = codes[start + i];
        if (!isSymbol(symbols[i])) {
          if (code === symbols[i] % KEPT) continue;
          break;
        }
        if (code === APOSTROPHE) break;
        const isRepeat = firstPlace[i] < i;
        if (isRepeat ? code !== codes[start + firstPlace[i]] : letters & (1 << code)) break;
        letters |= 1 << code;
      }
      if (i < length) continue;
      ids.push(word);
      letterSets.push(letters);
    }
    this.ids = Int32Array.from(ids);
    this.letterSets = Int32Array.from(letterSets);
    this.all = this.ids.map((_, index) => index);
  }

  /** The indices into `ids` of the words that have `letter` at `place`. */
  having(place: number, letter: number): Int32Array {
    this.byPlace[place] ??= this.groupByLetterAt(place);
    return this.byPlace[place][letter];
  }

  private groupByLetterAt(place: number): Int32Array[] {
    const { codes, wordStart } = this.spellings;
    const groups = Array.from({ length: MOST_LETTERS }, (): number[] => []);
    this.ids.forEach((word, index) => groups[codes[wordStart[word] + place]].push(index));
    return groups.map((group) => Int32Array.from(group));
  }
}
