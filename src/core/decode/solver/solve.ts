// The solver's pipeline. Each part has a folder:
//
//   hypotheses  what the paste may be: its plain parts, its stages, its cipher and its language
//   schedule    which hypothesis is searched next, how hard, and when to stop
//   rank        puts every reading on one scale
//   confidence  the probability that the best reading is right
//   answer      writes that reading out
//   parts       finds the stretches that do not read, and solves them by themselves
//   blocks      does the same for whole paragraphs, which may be in other symbols altogether
import type { LoadLanguage } from '../language/model/model-loader';
import { answerOf, type Answer } from './answer';
import { withDigitReadings } from './answer/digit-readings';
import { unsolved } from './answer/unsolved';
import { PARAMETERS, type Parameters } from './parameters';
import type { Puzzle } from './puzzle';
import { confidenceIn } from './confidence/probability';
import { isNonsense } from './answer/doubt';
import { inBlocks } from './blocks';
import { inParts } from './parts';
import { search, type Solving } from './search';

/** The same puzzle always gives the same answer, whatever the machine and whichever models it has ready. */
export async function* solve(
  puzzle: Puzzle,
  load: LoadLanguage,
  parameters: Parameters = PARAMETERS,
): Solving {
  const { scheduler, failures } = yield* search(puzzle, load, parameters);
  const { ranking } = scheduler;
  const { id } = ranking.results[0].language;
  if (failures.has(id)) {
    yield { soFar: (): Answer => answerOf(ranking, parameters) };
    throw failures.get(id);
  }
  // Someone who is steering the search must see where it leads, even to nonsense.
  const isSteered = puzzle.cipher ?? puzzle.key ?? puzzle.reading ?? puzzle.clues.length > 0;
  const confidence = confidenceIn(ranking, parameters);
  const whole = isNonsense(ranking, confidence, parameters)
    ? undefined
    : answerOf(ranking, parameters);
  const ofLetters = (yield* inParts(puzzle, { ranking, whole }, load, parameters)) ?? whole;
  const answer =
    (!isSteered && (yield* inBlocks(puzzle, ofLetters, load, parameters))) || ofLetters;
  if (answer) return withDigitReadings(answer, puzzle.digits);
  return isSteered
    ? withDigitReadings(answerOf(ranking.asLaidOut(), parameters), puzzle.digits)
    : unsolved(scheduler, confidence, puzzle);
}

export async function solved<End>(solving: Solving<End>): Promise<End> {
  for (;;) {
    const step = await solving.next();
    if (step.done) return step.value;
  }
}
