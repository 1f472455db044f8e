import { InputError } from '../../core/input-error';
import { FIRST_LANGUAGE, type LanguageId } from '../../core/language/languages';
import type { LoadLanguage } from '../../core/language/model/model-loader';
import type { Answer } from '../../core/solver/answer';
import { solve, type Solving } from '../../core/solver/detect';
import type { Puzzle } from '../../core/solver/hypotheses/parse';
import { isReady, languageIn, loading, release, type Loading } from '../files/languages';
import type { Files } from '../protocol';
import { SLICE_MS } from '../slices';

export interface SolveBatch {
  answer?: Answer;
  /** Whether the answer ends a search, and so says how the message is to be read. */
  isWhole?: boolean;
  loading?: Loading;
}

const PROGRESS_MS = 100;

/** Reports the answer once each slice of time, and a download while the search waits for one. */
async function* follow(
  solving: Solving,
  files: Files,
): AsyncGenerator<SolveBatch, Answer, unknown> {
  let deadline = performance.now() + SLICE_MS;
  for (let next = solving.next(); ;) {
    const tick = new Promise<undefined>((resolve) => setTimeout(resolve, PROGRESS_MS));
    const step = await Promise.race([next, tick]);
    if (!step) {
      yield { loading: await loading(files) };
      continue;
    }
    if (step.done) {
      yield { answer: step.value, isWhole: true };
      return step.value;
    }
    if (performance.now() > deadline) {
      yield { answer: step.value() };
      deadline = performance.now() + SLICE_MS;
    }
    next = solving.next();
  }
}

export async function* solveJob(
  puzzle: Puzzle,
  files: Files,
): AsyncGenerator<SolveBatch, void, void> {
  // Refused before anything is downloaded.
  if (puzzle.text.trim() === '') throw new InputError('The message is empty.');
  const failures = new Map<LanguageId, unknown>();
  // A full model that will not come leaves the quick one to answer.
  const load: LoadLanguage = (id, tier) =>
    languageIn(files, id, tier).catch((failure: unknown) => {
      if (id === FIRST_LANGUAGE || tier === 'quick') throw failure;
      failures.set(id, failure);
      return languageIn(files, id, 'quick');
    });

  let answer: Answer | undefined;
  if (!isReady(FIRST_LANGUAGE, 'full')) {
    // The full English model is large, so it is not asked for until there is a first answer.
    const loadFirst: LoadLanguage = (id, tier) => load(id, id === FIRST_LANGUAGE ? 'quick' : tier);
    answer = yield* follow(solve(puzzle, loadFirst), files);
  }
  if (
    !answer ||
    answer.language.id === FIRST_LANGUAGE ||
    answer.rivals.some(({ id }) => id === FIRST_LANGUAGE)
  ) {
    answer = yield* follow(solve(puzzle, load), files);
    release(FIRST_LANGUAGE, 'quick');
  }
  if (failures.has(answer.language.id)) throw failures.get(answer.language.id);
}
