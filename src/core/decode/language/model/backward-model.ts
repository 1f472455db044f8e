import { cached } from '../../../cached';
import { MOST_LETTERS, OPEN } from '../alphabet';
import type { Language } from '../language';
import { CONTEXT_BASE, LETTER_STEP, LetterModel, ROW_LENGTH } from './letter-model';

const CONTEXTS = CONTEXT_BASE ** 3;
const MOST_COST = 255;

/** Letter 4-grams for text that runs backwards, by Bayes' rule: p(d | a b c) is in proportion to the forward p(d c b a). */
export const backwardModel = cached((forward: LetterModel): LetterModel => {
  const costs = new Uint8Array(CONTEXTS * ROW_LENGTH).fill(MOST_COST);
  const weights = new Float64Array(MOST_LETTERS);
  for (let row = 0; row < CONTEXTS; row++) {
    let total = 0;
    for (let letter = 0; letter < MOST_LETTERS; letter++) {
      let logp = forward.logp(forward.emptyContext, letter);
      let context = forward.extend(forward.emptyContext, letter);
      for (let rest = row, left = 3; left > 0; left--, rest = (rest / CONTEXT_BASE) | 0) {
        const next = rest % CONTEXT_BASE;
        if (next < MOST_LETTERS) logp += forward.logp(context, next);
        context = forward.extend(context, next < MOST_LETTERS ? next : OPEN);
      }
      total += weights[letter] = Math.exp(logp);
    }
    for (let letter = 0; letter < MOST_LETTERS; letter++)
      costs[row * ROW_LENGTH + letter] = Math.min(
        MOST_COST,
        Math.round(Math.log(total / weights[letter]) / LETTER_STEP),
      );
  }
  return new LetterModel(
    Uint32Array.from({ length: CONTEXTS }, (_, row) => row),
    costs,
  );
});

/** Its letter n-grams run backwards. Its words do not. */
export const backwardLanguage = cached((language: Language): Language => ({
  ...language,
  letterNgrams: backwardModel(language.letterNgrams),
}));
