import type { CipherId } from '../../core/decode/ciphers';
import { withoutAccents } from '../../core/decode/worksheet/puzzle/encipherment';
import type { Answer } from '../../core/decode/solver/answer';
import type { SetPuzzle } from './set-puzzle';
import type { SolverState } from './solver';

export interface TrueAnswer {
  cipher: CipherId;
  /** As people write it. Left out if it has no written form. */
  key?: string;
  plaintext: string;
}

/** Undefined if the message has more than the ciphertext, as the letters would not line up. */
export function trueAnswerOf(puzzle: SetPuzzle | undefined, text: string): TrueAnswer | undefined {
  if (puzzle?.text.trim() !== text.trim()) return undefined;
  const { cipher, key, plain } = puzzle.answer;
  return { cipher, key, plaintext: withoutAccents(plain) };
}

/** What hints and checks go by. */
export interface Solution extends TrueAnswer {
  /** False if it is the solver's answer, and the solver doubts it. */
  isSure: boolean;
  /** The solver's answer, if the solution is that: it has the variant and the reading of the paste. */
  answer?: Answer;
}

/**
 * The true answer if the puzzle carries one, and otherwise the solver's. It is undefined while the
 * solver is at work, and null if it has found nothing to go by.
 */
export function solutionOf(
  { answer, status }: Pick<SolverState, 'answer' | 'status'>,
  truth?: TrueAnswer,
): Solution | null | undefined {
  if (truth) return { ...truth, isSure: true };
  if (status === 'stale' || status === 'improving') return undefined;
  if (!answer?.cipher || (answer.plausibility === 'poor' && !answer.doubt)) return null;
  // A sheet holds one key, and would call the other parts' letters wrong.
  if (answer.parts && answer.symbols.length === 0) return null;
  return {
    cipher: answer.cipher.id,
    key: answer.cipher.key,
    plaintext: answer.best.text,
    isSure: answer.plausibility === 'good',
    answer,
  };
}
