/** Cheap tests are compared, so none may win by weighing more of a long message than this. */
export const MOST_WEIGHED = 1_200;

/** The count that each value starts with (Krichevsky and Trofimov, 1981). */
const PSEUDOCOUNT = 0.5;

/** ln p of a sequence, where each value's probability is estimated from those before it. */
export function adaptiveLogp(values: ArrayLike<number>, possible: number): number {
  const counts: number[] = [];
  let logp = 0;
  for (let i = 0; i < values.length; i++) {
    const count = counts[values[i]] ?? 0;
    logp += Math.log((count + PSEUDOCOUNT) / (i + PSEUDOCOUNT * possible));
    counts[values[i]] = count + 1;
  }
  return logp;
}

/** ln of how much likelier a sequence is with frequencies of its own than with even ones. */
export const unevenness = (values: ArrayLike<number>, possible: number): number =>
  adaptiveLogp(values, possible) + values.length * Math.log(possible);
