import { cached } from '../../../../cached';
import { LATIN, OPEN } from '../../../language/alphabet';
import { LETTER_STEP, ROW_LENGTH, type LetterModel } from '../../../language/model/letter-model';
import type { Decoder } from '../decoder';

/** A 4-gram is four letter codes of five bits each. */
const BITS = 5;
const MASK = (1 << (4 * BITS)) - 1;
/** In the model's steps. Most letters under a half-right square are wrong, so none may cost much. */
const MOST_COST = 18;
const CRIB_COST = -10;
/** A key is given up once it is this far behind its limit, in the model's steps, for each letter left. */
const CATCH_UP = 0.25;
/** How many letters are deciphered and scored between two such checks. */
const STRETCH = 20;

/** Where the costs of the letters after these three start. */
export const rowAfter = (a: number, b: number, c: number): number =>
  ((((a << BITS) | b) << BITS) | c) << BITS;

/** The cost of every 4-gram's last letter, in one flat table. */
export const tableOf = cached((model: LetterModel): Int8Array => {
  const table = new Int8Array(MASK + 1);
  for (let before = 0; before < 1 << (3 * BITS); before++) {
    const letters = [before >> (2 * BITS), (before >> BITS) & 31, before & 31];
    if (letters.some((letter) => letter > OPEN)) continue;
    let context = model.emptyContext;
    for (const letter of letters) context = model.extend(context, letter);
    const row = model.rowOf[context] * ROW_LENGTH;
    for (let letter = 0; letter < LATIN.length; letter++)
      table[(before << BITS) | letter] = Math.min(MOST_COST, model.costs[row + letter]);
  }
  return table;
});

/** A crib's 4-grams are cheaper than any others, which draws the search towards it. */
export function withCribs(table: Int8Array, cribs: Uint8Array[]): Int8Array {
  const steered = cribs.length > 0 ? table.slice() : table;
  for (const crib of cribs) {
    let ngram = 0;
    crib.forEach((letter, i) => {
      ngram = ((ngram << BITS) | letter) & MASK;
      if (i >= 3) steered[ngram] = CRIB_COST;
    });
  }
  return steered;
}

/** Scores keys by letter 4-grams, and is quick to give up on one that falls behind the accepted key. */
export class SquareScorer {
  private readonly plain: Uint8Array;
  /** The cost up to the end of each stretch, under the accepted key and under the last one scored. */
  private accepted: Int32Array;
  private latest: Int32Array;

  constructor(
    private readonly decoder: Decoder,
    readonly length: number,
    private readonly table: Int8Array,
  ) {
    this.plain = new Uint8Array(length + 1);
    this.accepted = new Int32Array(Math.ceil(length / STRETCH));
    this.latest = this.accepted.slice();
  }

  /** ln p of the text, or −∞ if it is unlikely to be within `mostLoss` of the accepted key's. */
  logp(key: Uint8Array, mostLoss: number = 1e6): number {
    const { decoder, length, table, plain, accepted, latest } = this;
    const limit = Math.floor(mostLoss / LETTER_STEP);
    let ngram = rowAfter(OPEN, OPEN, OPEN) >> BITS;
    let cost = 0;
    decoder.prepare(key);
    for (let stretch = 0, at = 0; at < length; stretch++) {
      const end = Math.min(length, at + STRETCH);
      decoder.decode(key, plain, at, end);
      for (; at < end; at++) {
        ngram = ((ngram << BITS) | plain[at]) & MASK;
        cost += table[ngram];
      }
      latest[stretch] = cost;
      if (cost - accepted[stretch] > limit + CATCH_UP * (length - end)) return -Infinity;
    }
    return -LETTER_STEP * cost;
  }

  /** Takes the last key that was scored in full as the one to compare with. */
  accept(): void {
    [this.accepted, this.latest] = [this.latest, this.accepted];
  }
}
