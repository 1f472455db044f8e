import { create } from 'zustand';
import { messageOf } from '../../../core/input-error';
import { languageOf } from '../../../core/language/languages';
import { shownName } from '../../../core/message/message';
import type { Subject } from '../../../core/sampler/scores/score';
import { subjectOf } from '../../../core/solver/subject';
import type { Answer } from '../../../core/solver/answer';
import type { Puzzle } from '../../../core/solver/ways/way';
import { applyClues } from '../../../core/message/clues';
import { change, follow, useSettings, type Inputs } from '../../../state/settings';
import type { Loading } from '../../../worker/files/languages';
import { JobRunner } from '../../../worker/job-runner';
import type { Failure } from '../../../worker/protocol';

interface SolverState {
  answer: Answer | undefined;
  /** A "stale" answer is for an earlier puzzle, and stays only so that the page does not jump. */
  status: 'stale' | 'improving' | 'final';
  loading: Loading | undefined;
  /** How the latest whole search read the paste, or null if as no substitution, and the puzzle that it was for. */
  found: { puzzle: Puzzle; subject: Subject | null } | undefined;
  failure: Failure | undefined;
  /** The symbol whose letter is being chosen. */
  selected: number | undefined;
  conflict: string | undefined;
  earlierClues: string[][];
}

export const useSolver = create<SolverState>(() => ({
  answer: undefined,
  status: 'stale',
  loading: undefined,
  found: undefined,
  failure: undefined,
  selected: undefined,
  conflict: undefined,
  earlierClues: [],
}));

const runner = new JobRunner();
let solvedText: string | undefined;

export const puzzleOf = ({ text, clue, language, reading, symbols, spacing }: Inputs): Puzzle => ({
  text,
  clues: clue,
  language: languageOf(language),
  reading: reading ?? undefined,
  kind: symbols ?? undefined,
  spacing: spacing ?? undefined,
});

export function startSolver(): void {
  const puzzle = puzzleOf(useSettings.getState());
  if (puzzle.text !== solvedText) useSolver.setState({ selected: undefined, earlierClues: [] });
  solvedText = puzzle.text;
  useSolver.setState({ status: 'stale', failure: undefined, conflict: undefined });
  runner.start('solve', puzzle, {
    onBatch({ answer, isWhole, loading }) {
      const found = answer &&
        isWhole && { found: { puzzle, subject: answer.looksLike ? null : subjectOf(answer) } };
      useSolver.setState({ loading, ...(answer && { answer, status: 'improving' }), ...found });
    },
    onDone: () => useSolver.setState({ status: 'final', loading: undefined }),
    // If only the full model failed to arrive, the quick one's answer still stands.
    onFailure: (failure) =>
      useSolver.setState(({ status, answer }) => ({
        failure,
        loading: undefined,
        status: 'final',
        answer: status === 'stale' ? undefined : answer,
      })),
  });
}

export function followSolver(): () => void {
  const stop = follow(puzzleOf, startSolver);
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

/** Such a clue asks for another reading of the paste, which only the solver can check. */
function namesAMark(clue: string, { message }: Answer): boolean {
  const mark = /^(\P{L})=/u.exec(clue)?.[1] ?? '';
  return mark !== '' && message.gaps.some((gap) => gap.includes(mark));
}

/** Takes the clues if they can all hold, and otherwise explains why not. */
export function tryClues(clues: string[]): boolean {
  const { answer } = useSolver.getState();
  try {
    if (answer && !clues.some((clue) => namesAMark(clue, answer)))
      applyClues(clues, answer.message, answer.spacing, answer.language.letterShares);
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
    [start, message.kind === 'letters' && start.toLowerCase()].includes(
      clue.replace(/\s/g, '').slice(0, -1),
    );
  const others = useSettings.getState().clue.filter((clue) => !isItsPin(clue));
  return tryClues(letter ? [...others, start + letter] : others);
}
