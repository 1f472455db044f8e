import { OPEN, SPACE } from '../../language/alphabet';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  ROW_LENGTH,
  type LetterModel,
} from '../../language/model/letter-model';
import { randomIndex, type Random } from '../../../random';

/** A letter that costs this much reads badly, and so does the letter before it. In LETTER_STEPs. */
const POOR_COST = 7;
/** For a character that is no letter: that of a letter of prose, so that it pays neither to seek nor to shun. */
const SIGN_COST = 5;

/** A text with its letters drawn together, as the model passes over all else. */
class Run {
  /** After `lead` codes that stand for the unknown start. */
  readonly letters: Uint8Array;
  readonly costs: Uint8Array;
  /** Where each letter stands in the text. */
  readonly places: Int32Array;
  count = 0;

  constructor(length: number, lead: number) {
    this.letters = new Uint8Array(lead + length).fill(OPEN);
    this.costs = new Uint8Array(length);
    this.places = new Int32Array(length);
  }
}

/** ln p of a text by letter n-grams. A trial looks up only the n-grams in which it differs. */
export class NgramScore {
  private committed: Run;
  private trial: Run;
  private readonly poor: Int32Array;
  /** Negative until the committed text's poor letters are listed. */
  private poorCount = -1;

  constructor(
    private readonly model: LetterModel,
    length: number,
  ) {
    this.committed = new Run(length, model.contextLength);
    this.trial = new Run(length, model.contextLength);
    this.poor = new Int32Array(length);
  }

  /** Scores a text of letter codes and SPACEs. It is forgotten unless `commit` follows. */
  try(text: Uint8Array): number {
    const { rowOf, costs: table, contextLength: lead } = this.model;
    const { letters: before, costs: costsBefore, count: countBefore } = this.committed;
    const { letters, costs, places } = this.trial;
    let count = 0;
    let total = 0;
    let changedUntil = -1;
    for (let place = 0; place < text.length; place++) {
      const letter = text[place];
      if (letter === SPACE) continue;
      letters[lead + count] = letter;
      places[count] = place;
      if (letter !== before[lead + count] || count >= countBefore) changedUntil = count + lead;
      let cost = costsBefore[count];
      if (count <= changedUntil) {
        let context = 0;
        for (let i = count; i < count + lead; i++) context = context * CONTEXT_BASE + letters[i];
        cost = table[rowOf[context] * ROW_LENGTH + letter];
      }
      costs[count++] = cost;
      total += cost;
    }
    this.trial.count = count;
    return -LETTER_STEP * (total + SIGN_COST * (text.length - count));
  }

  commit(): void {
    const { trial } = this;
    this.trial = this.committed;
    this.committed = trial;
    this.poorCount = -1;
  }

  /** A place where the committed text reads badly or, if there is none, that of any letter. */
  drawPoorPlace(random: Random): number {
    const { costs, places, count } = this.committed;
    const { poor } = this;
    if (this.poorCount < 0) {
      let found = 0;
      for (let i = 0; i < count; i++)
        if (costs[i] >= POOR_COST || (i + 1 < count && costs[i + 1] >= POOR_COST))
          poor[found++] = i;
      this.poorCount = found;
    }
    const { poorCount } = this;
    return places[poorCount ? poor[randomIndex(random, poorCount)] : randomIndex(random, count)];
  }
}
