import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { FIRST_LANGUAGE } from '../../../core/language/languages';
import type { Subject } from '../../../core/sampler/scores/score';
import { isSame } from '../../../state/setting-table';
import { useSettings, type Inputs } from '../../../state/settings';
import type { RaceInput } from '../../../worker/jobs/race';
import { puzzleOf, useSolver } from '../answer/solver-store';

const asPasted = (inputs: Inputs): Subject => {
  const { text, clues, kind, spacing, language = FIRST_LANGUAGE } = puzzleOf(inputs);
  return { text, clues, kind, spacing, language };
};

/** How the solver read the paste, and never its key. Nothing while it has yet to say. */
export function subjectFor(inputs: Inputs): Subject | null | undefined {
  const { found, failure } = useSolver.getState();
  if (found && shallow(found.puzzle, puzzleOf(inputs))) return found.subject;
  return failure && asPasted(inputs);
}

/** The book's score heeds neither language, spacing nor clues, so they must not hold it up or restart it. */
function subjectForBook(inputs: Inputs): Subject | null | undefined {
  const { found } = useSolver.getState();
  const { text, reading, kind } = puzzleOf(inputs);
  const stillHolds =
    found &&
    shallow([text, reading, kind], [found.puzzle.text, found.puzzle.reading, found.puzzle.kind]);
  const subject = inputs['race-as-pasted']
    ? asPasted(inputs)
    : stillHolds
      ? found.subject
      : subjectFor(inputs);
  return subject && { text: subject.text, kind: subject.kind, clues: [], language: 'en' };
}

function raceInput(): RaceInput | null {
  const inputs = useSettings.getState();
  const { score, lexiconFile: lexicon, rules, steps, temperature, seed } = inputs;
  const subject = score === 'chapter' ? subjectForBook(inputs) : subjectFor(inputs);
  return subject ? { ...subject, score, lexicon, rules, steps, temperature, seed } : null;
}

/** All that settles the race, or null until the paste has been read as a substitution. */
export const useRaceInput = create<RaceInput | null>(raceInput);

function update(): void {
  const input = raceInput();
  if (!isSame(input, useRaceInput.getState())) useRaceInput.setState(input, true);
}

useSettings.subscribe(update);
useSolver.subscribe(update);
