import { ratio } from '../harness/measurement';
import { workers } from '../harness/workers';

const answers = new Map<string, object>();

/** Each puzzle with its `answer`. A text is solved once in a run, however many parts ask for it. */
export async function solved(puzzles) {
  const missing = [...new Set<string>(puzzles.map(({ text }) => text))].filter(
    (text) => !answers.has(text),
  );
  const found = await workers.map('solve', missing);
  missing.forEach((text, i) => answers.set(text, found[i]));
  return puzzles.map((puzzle) => ({ ...puzzle, answer: answers.get(puzzle.text) }));
}

export const timesOf = (some) => some.map(({ ms }) => ms);

/** The median time of some answers, in calibration loops. */
export const loopsOf = (some) =>
  ratio(
    timesOf(some),
    some.map(({ loopMs }) => loopMs),
  );
