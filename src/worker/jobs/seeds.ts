import { runSeed, type SeedRun } from '../../core/decode/sampler/seeds/seed-run';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { experimentFor, type ExperimentInput } from './experiment';

/** Asks for work with an empty list, and is given one seed at a time until it is given null. */
export async function* seedsJob(
  input: ExperimentInput,
  files: Files,
): AsyncGenerator<SeedRun[] | null, void, number | null> {
  const experiment = yield* experimentFor(input, files);
  for (let seed = yield []; seed !== null;) {
    const runs: SeedRun[] = [];
    for (const rule of input.rules) {
      runs.push(yield* inSlices(runSeed(experiment, rule, seed), () => null));
    }
    seed = yield runs;
  }
}
