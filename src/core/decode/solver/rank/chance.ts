import type { KeyProblem } from '../../ciphers/cipher';
import { adaptiveLogp, unevenness } from '../../ciphers/keyed/evidence';
import { LATIN } from '../../language/alphabet';

const alphabetSize = ({ sample }: KeyProblem): number =>
  Math.max(LATIN.length, new Set(sample.symbols).size);

/** ln p of the sample if each symbol is as likely as any other, and word breaks fall at random. */
export function evenLogp(problem: KeyProblem): number {
  const { sample, spacing } = problem;
  const breaks =
    spacing === 'words' ? sample.gaps.slice(1, -1).map((gap) => Number(gap !== '')) : [];
  return -Math.log(alphabetSize(problem)) * sample.symbols.length + adaptiveLogp(breaks, 2);
}

/**
 * ln p of the sample if it is no message at all, but symbols drawn one by one: evenly, or with
 * frequencies of their own, as in "EEE E SEEE". A reading that scores less explains nothing.
 */
export const chanceLogp = (problem: KeyProblem): number =>
  evenLogp(problem) + Math.max(0, unevenness(problem.sample.symbols, alphabetSize(problem)));
