import type { Key } from '../../core/ciphers/substitution/key';
import { outcomeOf, type Outcome } from '../../core/sampler/outcome';
import { SCORE_IDS, type ScoreId } from '../../core/sampler/scores/catalog';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { experimentFor, type ExperimentInput } from './experiment';

export interface RefereeInput extends ExperimentInput {
  seed: number;
  reference: Key;
}

export interface RefereeBatch {
  /** The reference's score. */
  level: number;
  outcomes?: Record<ScoreId, Outcome[]>;
}

/** Judges a race against the true text or the solver's answer, which the race itself is never given. */
export async function* refereeJob(
  input: RefereeInput,
  files: Files,
): AsyncGenerator<RefereeBatch | null, void, void> {
  const level = (yield* experimentFor(input, files)).scoreOf(input.reference);
  yield { level };
  const outcomes = {} as Record<ScoreId, Outcome[]>;
  for (const score of SCORE_IDS) {
    const experiment = yield* experimentFor({ ...input, score }, files);
    outcomes[score] = [];
    for (const rule of input.rules) {
      const run = outcomeOf(experiment, rule, input.seed, input.reference);
      outcomes[score].push(yield* inSlices(run, () => null));
    }
  }
  yield { level, outcomes };
}
