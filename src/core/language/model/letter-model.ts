/** Letter models take this for the space between words, and never see an apostrophe. */
export const SPACE = 26;
/** A letter that is not known yet. */
export const OPEN = 27;
export const CONTEXT_BASE = 28;
export const ROW_LENGTH = 27;
/** Probabilities are stored as one byte of −ln p, in these steps. */
export const LETTER_STEP = 1 / 5;

/**
 * Letter n-grams. A context is the letters before, any of them OPEN, read as a number in base 28.
 * Rare contexts share the row of a vaguer one, so a look-up never has to back off.
 */
export class LetterModel {
  readonly contextLength: number;

  constructor(
    readonly rowOf: Uint32Array,
    readonly costs: Uint8Array,
  ) {
    this.contextLength = Math.round(Math.log(rowOf.length) / Math.log(CONTEXT_BASE));
  }

  extend(context: number, letter: number): number {
    return (context * CONTEXT_BASE + letter) % this.rowOf.length;
  }

  logp(context: number, letter: number): number {
    return -LETTER_STEP * this.costs[this.rowOf[context] * ROW_LENGTH + letter];
  }
}
