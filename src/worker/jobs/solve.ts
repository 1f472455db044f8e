import type { Language } from '../../core/language/language';
import { loadEnglish } from '../../core/language/model/model-loader';
import { readMessage } from '../../core/message/read-message';
import type { Answer } from '../../core/solver/answer';
import { solve, type Puzzle } from '../../core/solver/solve';
import { LazyModel } from '../files/lazy-model';
import type { Files } from '../protocol';
import { inSlices } from '../slices';

export interface SolveBatch {
  answer?: Answer;
  /** The share of the full model that has arrived, while it is on its way. */
  loaded?: number;
}

const quick = new LazyModel((open) => loadEnglish('quick', open));
const full = new LazyModel((open) => loadEnglish('full', open));

function* answers(language: Language, puzzle: Puzzle): Generator<SolveBatch, void, unknown> {
  const report = (answer: Answer): SolveBatch => ({ answer, loaded: full.isReady ? undefined : 0 });
  yield report(yield* inSlices(solve(language, puzzle), (answer) => report(answer())));
}

export async function* solveJob(
  puzzle: Puzzle,
  files: Files,
): AsyncGenerator<SolveBatch, void, void> {
  // Refuses a bad message before anything is downloaded.
  readMessage(puzzle.text, puzzle.kind);
  if (!full.isReady) yield* answers(await quick.load(files), puzzle);
  // Started only now, so that it does not slow the first answer.
  const language = yield* full.loadWithProgress(files, (loaded) => ({ loaded }));
  quick.release();
  yield* answers(language, puzzle);
}
