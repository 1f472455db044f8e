import { sum } from '../../../arrays';
import { isSymbol } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import type { Units } from '../scores/units';
import type { IncrementalScore } from '../scores/score';

/**
 * The letters that "from text" draws on: those of the unknown words, repeats counted, or, if every
 * word is known, those of the distinct words. They are given as ciphertext letters.
 */
export class LetterPool {
  private readonly letters: Uint8Array[];
  /** The pool laid out in a row, as of a revision of the score. Most steps change no word. */
  private readonly row: Uint8Array;
  private rowLength = 0;
  private revision = -1;

  constructor(
    private readonly units: Units,
    private readonly incremental: IncrementalScore,
  ) {
    const { symbols, start, repeats } = units;
    this.letters = Array.from(repeats, (_, word) =>
      symbols.subarray(start[word], start[word + 1]).filter(isSymbol),
    );
    this.row = new Uint8Array(sum(this.letters.map(({ length }, word) => length * repeats[word])));
  }

  /** Not during a trial. */
  draw(random: Random): number {
    if (this.revision !== this.incremental.revision) this.layOut();
    return this.row[randomIndex(random, this.rowLength)];
  }

  /** The chance that a draw gives one of two different letters, were the trial committed. */
  chanceOfEither(a: number, b: number): number {
    const allKnown = this.isAllKnown();
    let size = 0;
    let places = 0;
    for (let word = 0; word < this.letters.length; word++) {
      const letters = this.letters[word];
      const copies = this.copies(word, allKnown);
      size += copies * letters.length;
      for (let i = 0; copies > 0 && i < letters.length; i++) {
        if (letters[i] === a || letters[i] === b) places += copies;
      }
    }
    return places / size;
  }

  private layOut(): void {
    const allKnown = this.isAllKnown();
    let length = 0;
    for (let word = 0; word < this.letters.length; word++) {
      const letters = this.letters[word];
      for (let copy = this.copies(word, allKnown); copy > 0; copy--) {
        for (let i = 0; i < letters.length; i++) this.row[length++] = letters[i];
      }
    }
    this.rowLength = length;
    this.revision = this.incremental.revision;
  }

  private isAllKnown(): boolean {
    for (let word = 0; word < this.letters.length; word++)
      if (!this.incremental.isKnown(word)) return false;
    return true;
  }

  private copies(word: number, allKnown: boolean): number {
    if (allKnown) return 1;
    return this.incremental.isKnown(word) ? 0 : this.units.repeats[word];
  }
}
