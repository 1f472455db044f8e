// Among so many periods and steps, some give random letters the language's frequencies. Hardly any give its pairs.
import { range } from '../../../arrays';
import { cached } from '../../../cached';
import type { LetterModel } from '../../language/model/letter-model';
import { periodLogp } from '../periodic/prior';
import { SIZE } from '../periodic/tableau';

/** Two letters, each twice round the alphabet, so that a shift needs no remainder. */
const ROW = 2 * SIZE;

/** At `first * ROW + second`: ln of how much likelier the second letter then is than an even one. Forwards, and backwards. */
const pairFitsOf = cached((model: LetterModel): Float64Array[] => {
  const fit = (before: number, letter: number): number =>
    Math.log(SIZE) + model.logp(model.extend(model.emptyContext, before % SIZE), letter % SIZE);
  const forwards = new Float64Array(ROW * ROW).map((_, at) => fit(Math.floor(at / ROW), at));
  return [forwards, forwards.map((_, at) => forwards[(at % ROW) * ROW + Math.floor(at / ROW)])];
});

/** Viterbi's algorithm over the columns' shifts. The pairs that join one row to the next are left out. */
function bestFit(letters: Uint8Array, period: number, pairFits: Float64Array): number {
  let best = new Float64Array(SIZE);
  for (const column of range(period).slice(1)) {
    const next = new Float64Array(SIZE).fill(-Infinity);
    for (let left = 0; left < SIZE; left++)
      for (let right = 0; right < SIZE; right++) {
        let fit = best[left];
        for (let at = column; at < letters.length; at += period)
          fit += pairFits[(letters[at - 1] + left) * ROW + letters[at] + right];
        if (fit > next[right]) next[right] = fit;
      }
    best = next;
  }
  return Math.max(...best);
}

/** ln of how much likelier letters are than even ones, by their pairs under the best Vigenère key of a period, and with its prior. */
export const pairEvidence = (letters: Uint8Array, period: number, model: LetterModel): number =>
  Math.max(...pairFitsOf(model).map((pairFits) => bestFit(letters, period, pairFits))) -
  period * Math.log(SIZE) +
  periodLogp(period);
