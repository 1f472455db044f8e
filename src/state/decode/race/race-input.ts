import { isEqual } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import { FIRST_LANGUAGE } from '../../../core/decode/language/languages';
import { raceConfigFor } from '../../../core/decode/sampler/race-config';
import type { Subject } from '../../../core/decode/sampler/scores/score';
import type { RaceInput } from '../../../worker/jobs/race';
import type { Scope } from '../../scope';
import type { SettingsStore } from '../../settings/store';
import type { Inputs } from '../../settings/inputs';
import { puzzleOf, type SolverState, type SolverStore } from '../solver';

/** All that settles the race. Null until the paste has been solved, and while it is covered. */
export type RaceInputStore = StoreApi<RaceInput | null>;

const asPasted = (inputs: Inputs): Subject => {
  const { text, clues, kind, spacing, language = FIRST_LANGUAGE } = puzzleOf(inputs);
  return { text, clues, kind, spacing, language };
};

/** How the solver read the paste, and never its key. Undefined while it has yet to say. */
export function subjectFor(
  inputs: Inputs,
  { found, failure }: SolverState,
): Subject | null | undefined {
  if (found && isEqual(found.puzzle, puzzleOf(inputs))) return found.subject;
  return failure && asPasted(inputs);
}

/** The book's score heeds neither language, spacing nor clues, so they must not hold it up or restart it. */
function subjectForBook(inputs: Inputs, solver: SolverState): Subject | null | undefined {
  const { found } = solver;
  const { text, reading, kind, cipher } = puzzleOf(inputs);
  const stillHolds =
    found &&
    !found.subject?.cipher &&
    cipher === found.puzzle.cipher &&
    isEqual([text, reading, kind], [found.puzzle.text, found.puzzle.reading, found.puzzle.kind]);
  const subject = inputs['race-as-pasted']
    ? asPasted(inputs)
    : stillHolds
      ? found.subject
      : subjectFor(inputs, solver);
  if (subject?.cipher) return subject;
  return subject && { text: subject.text, kind: subject.kind, clues: [], language: 'en' };
}

function raceInput(inputs: Inputs, solver: SolverState): RaceInput | null {
  const { score, lexiconFile: lexicon, steps, temperature, seed, covered } = inputs;
  const subject = (score === 'chapter' ? subjectForBook : subjectFor)(inputs, solver);
  if (!subject || covered) return null;
  return { ...subject, ...raceConfigFor(subject, inputs), lexicon, steps, temperature, seed };
}

export function createRaceInput(
  scope: Scope,
  settings: SettingsStore,
  solver: SolverStore,
): RaceInputStore {
  const store = createStore<RaceInput | null>(() => null);
  scope.follow(
    [settings, solver],
    () => raceInput(settings.getState(), solver.getState()),
    (input) => store.setState(input, true),
  );
  return store;
}
