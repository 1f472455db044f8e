import type { Language } from '../../core/language/language';
import { loadEnglish, type Tier } from '../../core/language/model/model-loader';
import { readMessage } from '../../core/message/read-message';
import type { Answer } from '../../core/solver/answer';
import { solve, type Puzzle } from '../../core/solver/solve';
import { downloaded } from '../download';
import { inSlices } from '../slices';

export interface SolveBatch {
  answer?: Answer;
  /** The share of the full model that has arrived, while it is on its way. */
  loaded?: number;
}

const PROGRESS_MS = 100;

let quick: Promise<Language> | undefined;
let full: Promise<Language> | undefined;
let isFullReady = false;
let loaded = 0;

const load = (tier: Tier): Promise<Language> =>
  downloaded('language model', (open) =>
    loadEnglish(tier, async ({ path, bytes }) => {
      const counter = new TransformStream({
        transform(chunk: Uint8Array, next): void {
          if (tier === 'full') loaded += chunk.length / bytes;
          next.enqueue(chunk);
        },
      });
      return ((await open(path)).body as ReadableStream).pipeThrough(counter);
    }),
  );

function* answers(language: Language, puzzle: Puzzle): Generator<SolveBatch, void, unknown> {
  const report = (answer: Answer): SolveBatch => ({
    answer,
    loaded: isFullReady ? undefined : loaded,
  });
  yield report(yield* inSlices(solve(language, puzzle), (answer) => report(answer())));
}

export async function* solveJob(puzzle: Puzzle): AsyncGenerator<SolveBatch, void, void> {
  // Refuses a bad message before anything is downloaded.
  readMessage(puzzle.text, puzzle.kind);
  if (!isFullReady) {
    const language = await (quick ??= load('quick'));
    yield* answers(language, puzzle);
  }
  // Started only now, so that it does not slow the first answer.
  const arrival = (full ??= load('full'));
  while (!isFullReady) {
    const tick = new Promise((resolve) => setTimeout(resolve, PROGRESS_MS));
    if (await Promise.race([arrival, tick])) isFullReady = true;
    else yield { loaded };
  }
  quick = undefined;
  yield* answers(await arrival, puzzle);
}
