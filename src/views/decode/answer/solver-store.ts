import { create } from 'zustand';
import { messageOf } from '../../../core/input-error';
import { shownName } from '../../../core/message/message';
import type { Answer } from '../../../core/solver/answer';
import { applyClues } from '../../../core/message/clues';
import { change, follow, useSettings } from '../../../state/settings';
import { JobRunner } from '../../../worker/job-runner';
import type { Failure } from '../../../worker/protocol';

interface SolverState {
  answer: Answer | undefined;
  /** A "stale" answer is for an earlier puzzle, and stays only so that the page does not jump. */
  status: 'stale' | 'improving' | 'final';
  loaded: number | undefined;
  failure: Failure | undefined;
  /** The symbol whose letter is being chosen. */
  selected: number | undefined;
  conflict: string | undefined;
  earlierClues: string[][];
}

export const useSolver = create<SolverState>(() => ({
  answer: undefined,
  status: 'stale',
  loaded: undefined,
  failure: undefined,
  selected: undefined,
  conflict: undefined,
  earlierClues: [],
}));

const runner = new JobRunner();
let solvedText: string | undefined;

export function startSolver(): void {
  const { text, clue, symbols, spacing } = useSettings.getState();
  if (text !== solvedText) useSolver.setState({ selected: undefined, earlierClues: [] });
  solvedText = text;
  useSolver.setState({ status: 'stale', failure: undefined, conflict: undefined });
  runner.start(
    'solve',
    { text, clues: clue, kind: symbols ?? undefined, spacing: spacing ?? undefined },
    {
      onBatch: ({ answer, loaded }) =>
        useSolver.setState(answer ? { answer, loaded, status: 'improving' } : { loaded }),
      onDone: () => useSolver.setState({ status: 'final' }),
      // If only the full model failed to arrive, the quick one's answer still stands.
      onFailure: (failure) =>
        useSolver.setState(({ status, answer }) => ({
          failure,
          loaded: undefined,
          status: 'final',
          answer: status === 'stale' ? undefined : answer,
        })),
    },
  );
}

export function followSolver(): () => void {
  const stop = follow(
    ({ text, clue, symbols, spacing }) => [text, clue, symbols, spacing],
    startSolver,
  );
  return () => {
    stop();
    runner.cancel();
  };
}

export function replaceClues(clue: string[]): void {
  useSolver.setState(({ earlierClues }) => ({
    earlierClues: [...earlierClues, useSettings.getState().clue],
  }));
  change({ clue });
}

export function undoClues(): void {
  const { earlierClues } = useSolver.getState();
  useSolver.setState({ earlierClues: earlierClues.slice(0, -1) });
  change({ clue: earlierClues.at(-1) ?? [] });
}

/** Takes the clues if they can all hold, and otherwise explains why not. */
export function tryClues(clues: string[]): boolean {
  const { answer } = useSolver.getState();
  try {
    if (answer) applyClues(clues, answer.message, answer.spacing, answer.language.letterShares);
  } catch (error) {
    useSolver.setState({ conflict: messageOf(error) });
    return false;
  }
  replaceClues([...new Set(clues)]);
  return true;
}

/** Pins a symbol to a letter or, given none, frees it. */
export function pin({ message }: Answer, symbol: number, letter: string | undefined): boolean {
  const start = `${shownName(message, symbol)}=`;
  const isItsPin = (clue: string): boolean =>
    clue.replace(/\s/g, '').slice(0, -1).toLowerCase() === start.toLowerCase();
  const others = useSettings.getState().clue.filter((clue) => !isItsPin(clue));
  return tryClues(letter ? [...others, start + letter] : others);
}
