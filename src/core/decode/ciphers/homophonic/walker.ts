import type { KeyWalker } from '../../search/key-walker';
import { range } from '../../../arrays';
import { OPEN } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import type { SymbolScorer } from './scorer';

/** The keys that a search may try. */
export interface Choices {
  /** The letters that may not change. The others are OPEN. */
  pinned: Uint8Array;
  /** How many letters the language has. */
  letters: number;
}

export const openSymbols = (pinned: Uint8Array): number[] =>
  range(pinned.length).filter((symbol) => pinned[symbol] === OPEN);

/** Takes every change of one symbol that gains, until none does. */
export function climb(scorer: SymbolScorer, { pinned, letters }: Choices): void {
  const open = openSymbols(pinned);
  for (let before = -Infinity; scorer.score > before;) {
    before = scorer.score;
    for (const symbol of open) {
      for (let letter = 0; letter < letters; letter++) {
        const gain = letter === scorer.key[symbol] ? 0 : scorer.gain(symbol, letter);
        if (gain > 1e-6) scorer.change(symbol, letter, gain);
      }
    }
  }
}

/** Offers each open symbol in turn another letter. It changes the scorer's key. */
export class SymbolWalker implements KeyWalker {
  private readonly open: number[];
  private readonly letters: number;
  private turn = 0;
  private letter = 0;
  private gain = 0;

  constructor(
    private readonly scorer: SymbolScorer,
    { pinned, letters }: Choices,
    private readonly random: Random,
  ) {
    this.open = openSymbols(pinned);
    this.letters = letters;
  }

  get score(): number {
    return this.scorer.score;
  }

  copyKey(): Uint8Array {
    return this.scorer.key.slice();
  }

  propose(): number {
    const { open, scorer } = this;
    if (open.length === 0) return -Infinity;
    if (++this.turn === open.length) this.turn = 0;
    const symbol = open[this.turn];
    const other = randomIndex(this.random, this.letters - 1);
    this.letter = other < scorer.key[symbol] ? other : other + 1;
    return (this.gain = scorer.gain(symbol, this.letter));
  }

  commit(): void {
    this.scorer.change(this.open[this.turn], this.letter, this.gain);
  }

  revert(): void {}
}
