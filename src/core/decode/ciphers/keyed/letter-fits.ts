import { LATIN } from '../../language/alphabet';

/** No letter is ruled out, as a name or a flag may hold any. */
const LEAST_SHARE = 0.001;

/** For each letter, ln of how much commoner it is in a language than among even ones. */
export const letterFitsOf = (letterShares: readonly number[]): number[] =>
  letterShares.map((share) => Math.log(LATIN.length * Math.max(share, LEAST_SHARE)));

export function logSumExp(values: number[] | Float64Array): number {
  let top = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > top) top = values[i];
  if (top === -Infinity) return top;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.exp(values[i] - top);
  return top + Math.log(total);
}
