// How much a search of each depth tries, and how long that takes.
import type { Depth } from '../../../search/effort';
import type { SquareKeys } from '../decoder';

/** A probe tries one batch of words, and the next search tries them all. */
export const WORDS_A_BATCH = 20_000;
/** Of a run among keyed squares, and of the descent from a run's best key. */
export const STEPS = { keyed: 50_000, descent: 2_500 };
/** How many letters are scored for each square of a key: under each word, among keyed squares, and among all. */
export const LETTERS_FOR = { words: 60, keyed: 200, free: 500 };
const RUNS_A_DEPTH = 2;

/** How hard a kind's squares are to find if they have no keyword. */
export interface FreeSearch {
  /** They are not found from fewer. */
  fewestLetters: number;
  /** Of one run. */
  steps: number;
}

/** So many periods are searched, of those whose evidence is at most so far behind the best one's. */
const PERIODS = { most: 6, behind: 7 };

/** They come likeliest first. */
export const likeliestPeriods = <Period extends { evidence: number }>(
  periods: Period[],
): Period[] =>
  periods
    .slice(0, PERIODS.most)
    .filter(({ evidence }) => evidence >= periods[0].evidence - PERIODS.behind);

/** How many runs of annealing there are among keyed squares, and among all. */
export const runsAt = (
  depth: Depth,
  letters: number,
  { fewestLetters }: FreeSearch,
): { keyed: number; free: number } => ({
  keyed: depth === 0 ? 0 : RUNS_A_DEPTH * (depth + 1),
  free: letters < fewestLetters ? 0 : RUNS_A_DEPTH * depth,
});

/** Measured, in the units of `KeyProblem.cost`: a word, a step, each letter that a step scores, and a letter scored by words. */
const COSTS = { word: 8e-6, step: 3e-6, letter: 2.5e-8, read: 1e-4 };
/** About as many as a full model has. */
const ALL_WORDS = 150_000;

/** Of a search that finds nothing. */
export function costOf(
  { squares, free }: SquareKeys & { free: FreeSearch },
  starts: Uint8Array[],
  letters: number,
  depth: Depth,
): number {
  const words = [WORDS_A_BATCH, ALL_WORDS * starts.length, 0, 0][depth] * squares;
  const runs = runsAt(depth, letters, free);
  const step = (most: number): number =>
    COSTS.step + COSTS.letter * Math.min(letters, most * squares);
  return (
    COSTS.word * words +
    COSTS.read * Math.min(letters, LETTERS_FOR.free) +
    runs.keyed * STEPS.keyed * step(LETTERS_FOR.keyed) +
    runs.free * free.steps * step(LETTERS_FOR.free)
  );
}
