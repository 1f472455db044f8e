import { LATIN } from '../../language/alphabet';
import type { KeyProblem } from '../../ciphers/cipher';

/** The count that each symbol starts with (Krichevsky and Trofimov, 1981). */
const PSEUDOCOUNT = 0.5;

/** ln p of a sequence, where each value's probability is estimated from those before it. */
function adaptiveLogp(values: ArrayLike<number>, possible: number): number {
  const counts: number[] = [];
  let logp = 0;
  for (let i = 0; i < values.length; i++) {
    const count = counts[values[i]] ?? 0;
    logp += Math.log((count + PSEUDOCOUNT) / (i + PSEUDOCOUNT * possible));
    counts[values[i]] = count + 1;
  }
  return logp;
}

/**
 * ln p of the sample if it is no message at all, but symbols drawn one by one: evenly, or with
 * frequencies of their own, as in "EEE E SEEE". A reading that scores less explains nothing.
 */
export function chanceLogp({ sample: { symbols, gaps }, spacing }: KeyProblem): number {
  const even = -Math.log(LATIN.length) * symbols.length;
  const breaks = spacing === 'words' ? gaps.slice(1, -1).map((gap) => Number(gap !== '')) : [];
  return Math.max(even, adaptiveLogp(symbols, LATIN.length)) + adaptiveLogp(breaks, 2);
}
