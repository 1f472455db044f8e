import { cached } from '../../../cached';
import { LATIN, OPEN } from '../../language/alphabet';
import { LETTER_STEP, ROW_LENGTH, type LetterModel } from '../../language/model/letter-model';
import { CELLS, DECIPHERING, X } from './square';

/** A 4-gram is four letter codes of five bits each. */
const BITS = 5;
const MASK = (1 << (4 * BITS)) - 1;
/** In the model's steps. Most letters under a half-right square are wrong, so none may cost much. */
const MOST_COST = 18;
const FILLER_COST = 6;
const CRIB_COST = -10;
/** A square is given up once it is this far behind its limit, in the model's steps, for each pair left. */
const CATCH_UP = 0.5;

/** The cost of every 4-gram's last letter, in one flat table. */
const tableOf = cached((model: LetterModel): Int8Array => {
  const table = new Int8Array(MASK + 1).fill(FILLER_COST);
  for (let before = 0; before < 1 << (3 * BITS); before++) {
    const [a, b, c] = [before >> (2 * BITS), (before >> BITS) & 31, before & 31];
    if (Math.max(a, b, c) > OPEN) continue;
    let context = 0;
    for (let i = 0; i < model.contextLength; i++) context = model.extend(context, OPEN);
    // The letters around a filler are read as if it were not there.
    for (const letter of b === X && a === c ? [a, c] : [a, b, c])
      context = model.extend(context, letter);
    const row = model.rowOf[context] * ROW_LENGTH;
    for (let letter = 0; letter < LATIN.length; letter++)
      table[(before << BITS) | letter] =
        c === X && letter === b ? 0 : Math.min(MOST_COST, model.costs[row + letter]);
  }
  return table;
});

/** A crib's 4-grams are cheaper than any others, which draws the search towards it. */
function withCribs(table: Int8Array, cribs: Uint8Array[]): Int8Array {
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

/** Scores squares by letter 4-grams, and is quick to give up on one that falls behind the accepted square. */
export class SquareScorer {
  private readonly table: Int8Array;
  private readonly cellOf = new Int32Array(LATIN.length);
  /** The cost up to each pair, under the accepted square and under the last one scored. */
  private accepted: Int32Array;
  private latest: Int32Array;

  constructor(
    readonly letters: Uint8Array,
    model: LetterModel,
    cribs: Uint8Array[],
  ) {
    this.table = withCribs(tableOf(model), cribs);
    this.accepted = new Int32Array(letters.length / 2);
    this.latest = new Int32Array(letters.length / 2);
  }

  /** ln p of the text, or −∞ if it is unlikely to be within `mostLoss` of the accepted square's. */
  logp(square: Uint8Array, mostLoss: number = 1e6): number {
    const { letters, table, cellOf, accepted, latest } = this;
    for (let cell = 0; cell < CELLS; cell++) cellOf[square[cell]] = cell;
    const pairs = accepted.length;
    const limit = Math.floor(mostLoss / LETTER_STEP);
    let ngram = (OPEN << (2 * BITS)) | (OPEN << BITS) | OPEN;
    let cost = 0;
    for (let i = 0; i < pairs; i++) {
      const pair = 2 * (cellOf[letters[2 * i]] * CELLS + cellOf[letters[2 * i + 1]]);
      ngram = ((ngram << BITS) | square[DECIPHERING[pair]]) & MASK;
      cost += table[ngram];
      ngram = ((ngram << BITS) | square[DECIPHERING[pair + 1]]) & MASK;
      cost += table[ngram];
      latest[i] = cost;
      if (cost - accepted[i] > limit + CATCH_UP * (pairs - 1 - i)) return -Infinity;
    }
    return -LETTER_STEP * cost;
  }

  /** Takes the last square that was scored in full as the one to compare with. */
  accept(): void {
    [this.accepted, this.latest] = [this.latest, this.accepted];
  }
}
