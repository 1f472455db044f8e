import type { Target } from './targets/target';

/** The plaintext that a finished run is judged against. No chain sees it. */
export interface Goal extends Pick<Target, 'tolerance'> {
  letters: Uint8Array;
}

export const goalOf = (target: Target, key: Uint8Array): Goal => ({
  letters: target.lettersOf(key),
  tolerance: target.tolerance,
});

export const wrongShare = (letters: Uint8Array, goal: Goal): number =>
  goal.letters.filter((letter, at) => letter !== letters[at]).length / goal.letters.length;

export const reaches = (letters: Uint8Array, goal: Goal): boolean =>
  wrongShare(letters, goal) <= goal.tolerance;
