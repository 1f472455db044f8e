import { OPEN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Layout } from '../../language/layout/layout';
import { CONTEXT_BASE, type LetterModel } from '../../language/model/letter-model';
import { GreedySegmenter } from '../../language/segmentation/greedy-segmenter';
import type { PlaintextScore } from './plaintext-score';

/** A letter that is less likely than this reads badly, and so does the letter before it. */
const POOR_LETTER_LOGP = -2.5;
const LETTERS_WEIGHT = 0.35;

/**
 * For a text without spaces: a blend of its ln p by letter n-grams, which gives a chain a slope to
 * climb, and by a segmentation into words, which tells the message from what only sounds like one.
 */
export class UnspacedScore implements PlaintextScore {
  logp: number;
  private readonly ngrams: LetterModel;
  private readonly segmenter: GreedySegmenter;
  /** By place: ln p of its letter, given those before. */
  private readonly letterLogps: Float64Array;
  private readonly committed: { logp: number; letterLogps: Float64Array };

  constructor(language: Language, layout: Layout, letters: Uint8Array) {
    this.ngrams = language.letterNgrams;
    this.segmenter = new GreedySegmenter(language, layout, letters);
    this.letterLogps = new Float64Array(letters.length);
    this.logp = this.blend(letters);
    this.committed = { logp: this.logp, letterLogps: this.letterLogps.slice() };
  }

  update(letters: Uint8Array): void {
    this.segmenter.update(letters);
    this.logp = this.blend(letters);
  }

  commit(): void {
    this.segmenter.commit();
    this.committed.logp = this.logp;
    this.committed.letterLogps.set(this.letterLogps);
  }

  revert(): void {
    this.segmenter.revert();
    this.logp = this.committed.logp;
    this.letterLogps.set(this.committed.letterLogps);
  }

  readsWellAt(place: number): boolean {
    const { letterLogps } = this;
    const next = Math.min(place + 1, letterLogps.length - 1);
    return Math.min(letterLogps[place], letterLogps[next]) > POOR_LETTER_LOGP;
  }

  private blend(letters: Uint8Array): number {
    const { ngrams, letterLogps } = this;
    let lettersLogp = 0;
    for (let at = 0; at < letters.length; at++) {
      let context = 0;
      for (let i = at - ngrams.contextLength; i < at; i++)
        context = context * CONTEXT_BASE + (i < 0 ? OPEN : letters[i]);
      lettersLogp += letterLogps[at] = ngrams.logp(context, letters[at]);
    }
    return LETTERS_WEIGHT * lettersLogp + (1 - LETTERS_WEIGHT) * this.segmenter.logp;
  }
}
