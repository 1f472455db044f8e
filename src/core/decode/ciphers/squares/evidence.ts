// Cheap tests for ciphers whose letters are each made of two plain letters' rows or columns.
import { LATIN } from '../../language/alphabet';
import { unevenness } from '../../message/chance';
import { CELLS } from './square';

/** The count that each letter starts with. It is high, as such letters are far more even than prose's. */
const LETTER_PSEUDOCOUNT = 3;

/** ln of how much likelier the letters are as 25 with frequencies of their own than as 26 even ones. */
export const letterEvidence = (letters: ArrayLike<number>): number =>
  unevenness(letters, CELLS, LETTER_PSEUDOCOUNT) + letters.length * Math.log(LATIN.length / CELLS);

/**
 * ln of how much likelier the pairs are if they tend to repeat than if their letters are independent.
 * `pseudocount` pairs must have been seen before they count for as much as their letters do.
 */
export function repeatEvidence(
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
  pseudocount: number,
): number {
  const [ofFirst, ofSecond] = [new Uint16Array(LATIN.length), new Uint16Array(LATIN.length)];
  const ofPair = new Uint16Array(LATIN.length ** 2);
  let logOdds = 0;
  for (let i = 0; i < firsts.length; i++) {
    const [a, b] = [firsts[i], seconds[i]];
    const byLetters =
      ((ofFirst[a]++ + LETTER_PSEUDOCOUNT) * (ofSecond[b]++ + LETTER_PSEUDOCOUNT)) /
      (i + CELLS * LETTER_PSEUDOCOUNT) ** 2;
    const seen = ofPair[a * LATIN.length + b]++;
    logOdds += Math.log((seen / byLetters + pseudocount) / (i + pseudocount));
  }
  return logOdds;
}

/** For pairs that stand one to one for pairs of prose. */
export const PAIR_PSEUDOCOUNT = 300;
