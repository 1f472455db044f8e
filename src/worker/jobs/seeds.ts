import { runSeed, type SeedRun } from '../../core/sampler/seeds/seed-run';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { contestFor, type ContestInput } from './contest';

/** Asks for work with an empty list, and is given one seed at a time until it is given null. */
export async function* seedsJob(
  input: ContestInput,
  files: Files,
): AsyncGenerator<SeedRun[] | null, void, number | null> {
  const contest = yield* contestFor(input, files);
  for (let seed = yield []; seed !== null;) {
    const runs: SeedRun[] = [];
    for (const rule of input.rules) {
      runs.push(yield* inSlices(runSeed(contest, rule, seed), () => null));
    }
    seed = yield runs;
  }
}
