import { OPEN, SPACE } from '../alphabet';

export const CONTEXT_BASE = OPEN + 1;
export const ROW_LENGTH = SPACE + 1;
/** Probabilities are stored as one byte of −ln p, in these steps. */
export const LETTER_STEP = 2 / 5;

/**
 * Letter n-grams. A context is the letters before, any of them OPEN, read as a number in CONTEXT_BASE.
 * Rare contexts share the row of a vaguer one, so a look-up never has to back off.
 */
export class LetterModel {
  readonly contextLength: number;
  /** The context in which no letter is known. */
  readonly emptyContext: number;

  constructor(
    readonly rowOf: Uint32Array,
    readonly costs: Uint8Array,
  ) {
    this.contextLength = Math.round(Math.log(rowOf.length) / Math.log(CONTEXT_BASE));
    this.emptyContext = rowOf.length - 1;
  }

  extend(context: number, letter: number): number {
    return (context * CONTEXT_BASE + letter) % this.rowOf.length;
  }

  logp(context: number, letter: number): number {
    return -LETTER_STEP * this.costs[this.rowOf[context] * ROW_LENGTH + letter];
  }

  /** Of a run of letters with nothing known before it. */
  runLogp(length: number, letterAt: (i: number) => number): number {
    let [context, logp] = [this.emptyContext, 0];
    for (let i = 0; i < length; i++) {
      const letter = letterAt(i);
      logp += this.logp(context, letter);
      context = this.extend(context, letter);
    }
    return logp;
  }
}
