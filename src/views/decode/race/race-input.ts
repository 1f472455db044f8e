import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { LanguageId } from '../../../core/language/languages';
import { useSettings, type Inputs } from '../../../state/settings';
import type { RaceInput } from '../../../worker/jobs/race';
import { puzzleOf, useSolver } from '../answer/solver-store';

const NO_CLUES: string[] = [];

/** Nothing while the solver has yet to say. The race is told the language, and never the key. */
export function languageFor(inputs: Inputs): LanguageId | undefined {
  const puzzle = puzzleOf(inputs);
  const { found, failure } = useSolver.getState();
  if (puzzle.language) return puzzle.language;
  if (found && shallow(found.puzzle, puzzle)) return found.language;
  return failure && 'en';
}

function raceInput(): RaceInput | null {
  const inputs = useSettings.getState();
  const { score, lexiconFile: lexicon, rules, steps, temperature, seed } = inputs;
  // The book's score heeds neither language nor clues, so they need not hold it up or restart it.
  const language = score === 'chapter' ? 'en' : languageFor(inputs);
  const clues = score === 'chapter' ? NO_CLUES : inputs.clue;
  if (!language) return null;
  return { ...puzzleOf(inputs), language, clues, score, lexicon, rules, steps, temperature, seed };
}

/** All that settles the race, or null until the message has been read. */
export const useRaceInput = create<RaceInput | null>(raceInput);

function update(): void {
  const input = raceInput();
  if (!shallow(input, useRaceInput.getState())) useRaceInput.setState(input, true);
}

useSettings.subscribe(update);
useSolver.subscribe(update);
