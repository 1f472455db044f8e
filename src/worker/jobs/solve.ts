import type { Answer } from '../../core/decode/solver/answer';
import type { Puzzle } from '../../core/decode/solver/puzzle';
import { solve } from '../../core/decode/solver/solve';
import type { Pause } from '../../core/decode/solver/search';
import { languageIn, loading, type Loading } from '../files/languages';
import type { Files } from '../protocol';
import { SLICE_MS } from '../slices';

export interface SolveBatch {
  answer?: Answer;
  /** Whether the search has ended or waits for a download, so that a race may start on this reading. */
  isAtRest?: boolean;
  loading?: Loading;
  trying?: Pause['trying'];
}

const PROGRESS_MS = 100;
/** A long answer is slow to write out, so the search gets this many times as long before the next. */
const SEARCH_PER_WRITING = 10;

/** Reports what is being tried once each slice of time, the best answer so far, and a download while the search waits for one. */
export async function* solveJob(
  puzzle: Puzzle,
  files: Files,
): AsyncGenerator<SolveBatch, void, void> {
  const solving = solve(puzzle, (id, tier) => languageIn(files, id, tier));
  let unreported: (() => Answer | undefined) | undefined;
  let deadline = performance.now() + SLICE_MS;
  let answerDue = 0;
  for (let next = solving.next(); ;) {
    const tick = new Promise<undefined>((resolve) => setTimeout(resolve, PROGRESS_MS));
    let step: Awaited<typeof next> | undefined;
    try {
      step = await Promise.race([next, tick]);
    } catch (failure) {
      yield { answer: unreported?.(), isAtRest: true };
      throw failure;
    }
    if (step?.done) return yield { answer: step.value, isAtRest: true };
    if (step) {
      unreported = step.value.soFar;
      if (performance.now() > deadline) {
        const started = performance.now();
        const answer = started >= answerDue ? unreported() : undefined;
        if (answer) answerDue = started + (1 + SEARCH_PER_WRITING) * (performance.now() - started);
        yield { answer, trying: step.value.trying };
        deadline = performance.now() + SLICE_MS;
      }
      next = solving.next();
      continue;
    }
    const download = await loading(files);
    yield { loading: download, ...(download && { answer: unreported?.(), isAtRest: true }) };
    if (download) unreported = undefined;
  }
}
