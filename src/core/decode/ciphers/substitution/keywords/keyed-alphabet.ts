// Letters here are places in the plain alphabet, and a set of letters is one bit for each.

/** A keyed alphabet as far as a key shows it: the letter at each place, or UNKNOWN. */
export type Letters = Int8Array;
export const UNKNOWN = -1;

/** A whole keyed alphabet, and ln p that its keyword is followed in this way. */
export interface Completion {
  letters: Letters;
  logp: number;
}

/** The unused letters mostly start at A. Otherwise they run on from the keyword, and wrap round. */
const FROM_A_LOGP = Math.log(0.8);
const RUN_ON_LOGP = Math.log(0.2);

function completedFrom(outline: Letters, head: number[], first: number): Letters | undefined {
  const size = outline.length;
  const letters = [...head];
  for (let step = 0; step < size; step++) {
    const letter = (first + step) % size;
    if (head.includes(letter)) continue;
    if (outline[letters.length] !== UNKNOWN && outline[letters.length] !== letter) return undefined;
    letters.push(letter);
  }
  return Int8Array.from(letters);
}

/**
 * The likeliest keyed alphabet that starts with `head` and fits the rest of the outline. `head` is a
 * keyword without its repeats, and people run on from its last letter or from the keyword's, `last`.
 */
export function completion(outline: Letters, head: number[], last: number): Completion | undefined {
  const fromA = completedFrom(outline, head, 0);
  if (fromA) return { letters: fromA, logp: FROM_A_LOGP };
  const runOn =
    completedFrom(outline, head, last) ?? completedFrom(outline, head, head[head.length - 1]);
  return runOn && { letters: runOn, logp: RUN_ON_LOGP };
}

/** Whether the known letters from `start` on could be in order, wrapping round from Z to A at most once. */
export function runsInOrder(letters: Letters, start: number): boolean {
  const size = letters.length;
  let skipped = 0;
  for (let place = start, before = UNKNOWN; place < size; place++) {
    if (letters[place] === UNKNOWN) continue;
    if (before !== UNKNOWN)
      skipped += (letters[place] - letters[before] - (place - before) + 2 * size) % size;
    before = place;
  }
  // Each letter that the run skips must be at one of the places before it.
  return skipped <= start;
}

/** No keyword with fewer different letters than this fits the outline. */
export function shortestHead(outline: Letters): number {
  let start = 0;
  while (!runsInOrder(outline, start)) start++;
  return start;
}
