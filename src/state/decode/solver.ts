import { createStore, type StoreApi } from 'zustand';
import { messageOf } from '../../core/input-error';
import { languageOf } from '../../core/decode/language/languages';
import { cipherOf, CIPHERS } from '../../core/decode/ciphers';
import { DIGITS_AS_WRITTEN } from '../../core/decode/ciphers/digits';
import { applyClues } from '../../core/decode/ciphers/substitution/clues';
import type { PuzzleAnswer } from '../../core/decode/worksheet/puzzle/encipherment';
import type { Subject } from '../../core/decode/sampler/scores/score';
import type { Answer } from '../../core/decode/solver/answer';
import { canBeRaced } from '../../core/decode/solver/answer/parts';
import { subjectOf } from '../../core/decode/solver/answer/subject';
import type { Puzzle } from '../../core/decode/solver/puzzle';
import type { Pause } from '../../core/decode/solver/search';
import type { Loading } from '../../worker/files/languages';
import type { Failure } from '../../worker/protocol';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import type { Inputs } from '../settings/inputs';
import { sealedAnswerIn } from './set-puzzle';

export interface SolverState {
  answer?: Answer;
  /** A "stale" answer is for an earlier puzzle, and stays only so that the page does not jump. */
  status: 'stale' | 'improving' | 'stopped' | 'final';
  trying?: Pause['trying'];
  loading?: Loading;
  /** How the search, when last at rest, read the paste, or null if there is nothing to race, and the puzzle that it was for. */
  found?: { puzzle: Puzzle; subject: Subject | null };
  failure?: Failure;
  /** Why the clues that were last offered cannot all hold. */
  conflict?: string;
}

export interface SolverStore extends StoreApi<SolverState> {
  retry(): void;
  /** Ends the search, and keeps the best that it has found. */
  stop(): void;
  /** Whether the clues can all hold. If not, `conflict` says why. */
  accepts(clues: string[]): boolean;
}

const asAsked = (inputs: Inputs): Puzzle => ({
  text: inputs.text,
  clues: inputs.clue,
  language: languageOf(inputs.language),
  cipher: cipherOf(inputs.cipher),
  key: inputs.key || undefined,
  reading: inputs.reading ?? undefined,
  kind: inputs.symbols ?? undefined,
  spacing: inputs.spacing ?? undefined,
  digits: inputs.digits ?? undefined,
  isHarder: inputs.harder,
});

/** The answer in a puzzle's link, unless the user has since told the solver something of their own. */
export function applicableAnswerIn(inputs: Inputs): PuzzleAnswer | undefined {
  const { clues, cipher, key, reading, kind, spacing } = asAsked(inputs);
  const isOverruled = clues.length > 0 || [cipher, key, reading, kind, spacing].some(Boolean);
  return isOverruled ? undefined : sealedAnswerIn(inputs);
}

/** A puzzle's link has its key, so the solver has nothing to guess. */
export function puzzleOf(inputs: Inputs): Puzzle {
  const known = applicableAnswerIn(inputs);
  return {
    ...asAsked(inputs),
    ...(known && {
      cipher: known.cipher,
      key: known.key,
      reading: 'whole',
      digits: DIGITS_AS_WRITTEN,
      spacing: known.layout === 'groups' ? 'none' : undefined,
    }),
  };
}

/** Such a clue asks for another reading of the paste, which only the solver can check. */
function namesAMark(clue: string, { message }: Answer): boolean {
  const mark = /^(\P{L})=/u.exec(clue)?.[1] ?? '';
  return mark !== '' && message.gaps.some((gap) => gap.includes(mark));
}

/**
 * Throws if the clues cannot hold under the answer's substitution. Unless that kind is settled, a word
 * that has no place in it may well have one under another kind, so words are left to the solver.
 */
function checkClues(clues: string[], answer: Answer, { cipher }: Puzzle): void {
  if (answer.symbols.length === 0 || clues.some((clue) => namesAMark(clue, answer))) return;
  const isSettled = cipher !== undefined || answer.plausibility === 'good';
  const checked = clues.filter((clue) => isSettled || !/^[\p{L}\s'’-]+$/u.test(clue));
  applyClues(checked, answer.message, answer.spacing, answer.language.letterShares);
}

export function createSolver(scope: Scope, settings: SettingsStore): SolverStore {
  const store = createStore<SolverState>(() => ({ status: 'stale' }));
  const runner = scope.runner();

  function solve(puzzle: Puzzle): void {
    store.setState({ status: 'stale', trying: undefined, failure: undefined, conflict: undefined });
    // If the solver fails, a race can take the paste as it stands, but only as a simple substitution.
    const needsSolver =
      puzzle.key !== undefined || (puzzle.cipher && !CIPHERS[puzzle.cipher].isRacedBySwaps);
    runner.start('solve', puzzle, {
      onBatch({ answer, isAtRest, loading, trying }) {
        const found = answer &&
          isAtRest && { found: { puzzle, subject: canBeRaced(answer) ? subjectOf(answer) : null } };
        store.setState({
          loading,
          ...(trying && { trying }),
          ...(answer && { answer, status: 'improving' }),
          ...found,
        });
      },
      onDone: () => store.setState({ status: 'final', loading: undefined }),
      // If only the full model failed to arrive, the quick one's answer still stands.
      onFailure: (failure) =>
        store.setState(({ status, answer, found }) => ({
          failure,
          loading: undefined,
          status: 'final',
          answer: status === 'stale' ? undefined : answer,
          found: needsSolver ? { puzzle, subject: null } : found?.subject ? found : undefined,
        })),
    });
  }

  const { rerun } = scope.follow([settings], () => puzzleOf(settings.getState()), solve);

  function stop(): void {
    const { status, answer: latest } = store.getState();
    if (status === 'final') return;
    runner.cancel();
    const answer = status === 'stale' ? undefined : latest;
    const subject =
      answer && answer.plausibility !== 'poor' && canBeRaced(answer) ? subjectOf(answer) : null;
    const found = { puzzle: puzzleOf(settings.getState()), subject };
    store.setState({ status: 'stopped', loading: undefined, answer, found });
  }

  function accepts(clues: string[]): boolean {
    const { answer } = store.getState();
    try {
      if (answer) checkClues(clues, answer, puzzleOf(settings.getState()));
    } catch (error) {
      store.setState({ conflict: messageOf(error) });
      return false;
    }
    return true;
  }

  return { ...store, retry: rerun, stop, accepts };
}
