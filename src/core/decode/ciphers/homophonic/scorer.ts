import { MOST_LETTERS, OPEN } from '../../language/alphabet';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  ROW_LENGTH,
  type LetterModel,
} from '../../language/model/letter-model';

/**
 * Scores a message under a key that changes one symbol at a time. Its score is ln p by letter n-grams, less
 * Σ n ln n over the letters' counts: without that price for the choice among homophones, "eeee" would win.
 */
export class SymbolScorer {
  readonly key: Uint8Array;
  score = 0;
  private readonly letters: Uint8Array;
  private readonly contexts: Int32Array;
  private readonly costs: Uint8Array;
  private readonly symbolCounts: Int32Array;
  private readonly letterCounts = new Int32Array(MOST_LETTERS);
  private readonly nLogN: Float64Array;
  /** For each symbol, the n-grams that hold it: their last place, and twice its weight in their context, plus 1 if it is last. */
  private readonly ngrams: Int32Array[];

  constructor(
    private readonly symbols: Uint8Array,
    count: number,
    private readonly model: LetterModel,
  ) {
    const { length } = symbols;
    this.key = new Uint8Array(count);
    this.letters = new Uint8Array(length);
    this.contexts = new Int32Array(length);
    this.costs = new Uint8Array(length);
    this.symbolCounts = new Int32Array(count);
    this.nLogN = Float64Array.from({ length: length + 1 }, (_, n) => n && n * Math.log(n));
    const ngrams = Array.from(this.key, (): number[] => []);
    symbols.forEach((symbol, at) => {
      this.symbolCounts[symbol]++;
      for (let back = 0; back <= Math.min(at, model.contextLength); back++) {
        const own = ngrams[symbols[at - back]];
        if (own.at(-2) !== at) own.push(at, 0);
        own[own.length - 1] += back === 0 ? 1 : 2 * CONTEXT_BASE ** (back - 1);
      }
    });
    this.ngrams = ngrams.map((own) => Int32Array.from(own));
  }

  setKey(key: Uint8Array): void {
    const { symbols, model, letterCounts } = this;
    this.key.set(key);
    letterCounts.fill(0);
    let context = 0;
    for (let i = 0; i < model.contextLength; i++) context = model.extend(context, OPEN);
    this.score = 0;
    for (let at = 0; at < symbols.length; at++) {
      const letter = key[symbols[at]];
      this.letters[at] = letter;
      this.contexts[at] = context;
      this.costs[at] = model.costs[model.rowOf[context] * ROW_LENGTH + letter];
      this.score -= LETTER_STEP * this.costs[at];
      letterCounts[letter]++;
      context = model.extend(context, letter);
    }
    for (const count of letterCounts) this.score -= this.nLogN[count];
  }

  /** What the score would gain if a symbol had another letter than it has. */
  gain(symbol: number, letter: number): number {
    const { letters, contexts, costs, nLogN } = this;
    const { rowOf, costs: table } = this.model;
    const ngrams = this.ngrams[symbol];
    const change = letter - this.key[symbol];
    let saved = 0;
    for (let i = 0; i < ngrams.length; i += 2) {
      const at = ngrams[i];
      const weight = ngrams[i + 1];
      const row = rowOf[contexts[at] + change * (weight >> 1)];
      saved += costs[at] - table[row * ROW_LENGTH + letters[at] + change * (weight & 1)];
    }
    const moved = this.symbolCounts[symbol];
    const from = this.letterCounts[this.key[symbol]];
    const to = this.letterCounts[letter];
    return LETTER_STEP * saved + nLogN[from] - nLogN[from - moved] + nLogN[to] - nLogN[to + moved];
  }

  /** `gain` is what the method of that name gave. */
  change(symbol: number, letter: number, gain: number): void {
    const { letters, contexts, costs } = this;
    const { rowOf, costs: table } = this.model;
    const ngrams = this.ngrams[symbol];
    const change = letter - this.key[symbol];
    for (let i = 0; i < ngrams.length; i += 2) {
      const at = ngrams[i];
      contexts[at] += change * (ngrams[i + 1] >> 1);
      letters[at] += change * (ngrams[i + 1] & 1);
      costs[at] = table[rowOf[contexts[at]] * ROW_LENGTH + letters[at]];
    }
    this.letterCounts[this.key[symbol]] -= this.symbolCounts[symbol];
    this.letterCounts[letter] += this.symbolCounts[symbol];
    this.key[symbol] = letter;
    this.score += gain;
  }
}
