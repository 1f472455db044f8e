// What a message would score if it were no language at all.
import { cached } from '../../cached';
import { LATIN } from '../language/alphabet';
import type { Message, Spacing } from './message';

/** The count that each value starts with (Krichevsky and Trofimov, 1981). */
const PSEUDOCOUNT = 0.5;

/** ln p of a sequence, where each value's probability is estimated from those before it. */
function adaptiveLogp(
  values: ArrayLike<number>,
  possible: number,
  pseudocount: number = PSEUDOCOUNT,
): number {
  const counts: number[] = [];
  let logp = 0;
  for (let i = 0; i < values.length; i++) {
    const count = counts[values[i]] ?? 0;
    logp += Math.log((count + pseudocount) / (i + pseudocount * possible));
    counts[values[i]] = count + 1;
  }
  return logp;
}

/** ln of how much likelier a sequence is with frequencies of its own than with even ones. A greater `pseudocount` expects them to be nearer to even. */
export const unevenness = (
  values: ArrayLike<number>,
  possible: number,
  pseudocount?: number,
): number => adaptiveLogp(values, possible, pseudocount) + values.length * Math.log(possible);

/** ln p of the places of a message's gaps, if they fall at random. */
export const breaksLogp = cached(({ gaps }: Message): number =>
  adaptiveLogp(
    gaps.slice(1, -1).map((gap) => Number(gap !== '')),
    2,
  ),
);

const alphabetSize = cached(
  ({ symbols, possibleSymbols }: Message) =>
    possibleSymbols ?? Math.max(LATIN.length, new Set(symbols).size),
);

/** ln p if each symbol is as likely as any other, and word breaks fall at random. */
export const evenLogp = (message: Message, spacing: Spacing): number =>
  -Math.log(alphabetSize(message)) * message.symbols.length +
  (spacing === 'words' ? breaksLogp(message) : 0);

/**
 * ln p of symbols that are drawn one by one: evenly, or with frequencies of their own, as in
 * "EEE E SEEE". A reading that scores less explains nothing.
 */
export const chanceLogp = (message: Message, spacing: Spacing): number =>
  evenLogp(message, spacing) + Math.max(0, unevenness(message.symbols, alphabetSize(message)));
