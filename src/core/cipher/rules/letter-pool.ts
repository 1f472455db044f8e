import { APOSTROPHE } from '../../language/alphabet';
import { NONE } from '../../language/word-trie';
import { randomIndex, type Random } from '../../random';
import type { Decoding } from '../decoding';

/**
 * The letters that "from text" draws on: those of the unknown words, repeats counted, or, if every
 * word is known, those of the distinct words. They are given as ciphertext letters.
 */
export class LetterPool {
  private readonly letters: Uint8Array[];
  private readonly lengths: Int32Array;

  constructor(private readonly decoding: Decoding) {
    const { symbols, start, repeats } = decoding.words;
    this.letters = Array.from(repeats, (_, word) =>
      symbols.subarray(start[word], start[word + 1]).filter((symbol) => symbol !== APOSTROPHE),
    );
    this.lengths = Int32Array.from(this.letters, (letters) => letters.length);
  }

  draw(random: Random): number {
    const unknownLetters = this.size(false);
    const allKnown = unknownLetters === 0;
    let place = randomIndex(random, allKnown ? this.size(true) : unknownLetters);
    for (let word = 0; ; word++) {
      const length = this.lengths[word];
      const places = this.copies(word, allKnown) * length;
      if (place < places) return this.letters[word][place % length];
      place -= places;
    }
  }

  /** The chance that `draw` gives one of two different letters. */
  chanceOfEither(a: number, b: number): number {
    const allKnown = this.size(false) === 0;
    let places = 0;
    this.letters.forEach((letters, word) => {
      const copies = this.copies(word, allKnown);
      for (let i = 0; copies > 0 && i < letters.length; i++) {
        if (letters[i] === a || letters[i] === b) places += copies;
      }
    });
    return places / this.size(allKnown);
  }

  private copies(word: number, allKnown: boolean): number {
    if (allKnown) return 1;
    return this.decoding.wordIds[word] === NONE ? this.decoding.words.repeats[word] : 0;
  }

  private size(allKnown: boolean): number {
    let size = 0;
    for (let word = 0; word < this.lengths.length; word++) {
      size += this.copies(word, allKnown) * this.lengths[word];
    }
    return size;
  }
}
