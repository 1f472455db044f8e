import { goalOf, type Goal } from '../../core/decode/sampler/goal';
import { outcomeOf, type Outcome } from '../../core/decode/sampler/outcome';
import { SCORE_IDS, type ScoreId } from '../../core/decode/sampler/scores/catalog';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { experimentFor, type ExperimentInput } from './experiment';

export interface RefereeInput extends ExperimentInput {
  seed: number;
  reference: Uint8Array;
}

export type Outcomes = Partial<Record<ScoreId, Outcome[]>>;

export interface RefereeBatch {
  /** The reference's score. */
  level: number;
  goal: Goal;
  /** Under each score that can take the cipher. */
  outcomes?: Outcomes;
}

/** Judges a race against the true text or the solver's answer, which the race itself is never given. */
export async function* refereeJob(
  input: RefereeInput,
  files: Files,
): AsyncGenerator<RefereeBatch | null, void, void> {
  const { target } = yield* experimentFor(input, files);
  const scored = { level: target.scoreOf(input.reference), goal: goalOf(target, input.reference) };
  yield scored;
  const outcomes = {} as Record<ScoreId, Outcome[]>;
  for (const score of input.cipher ? [input.score] : SCORE_IDS) {
    const experiment = yield* experimentFor({ ...input, score }, files);
    outcomes[score] = [];
    for (const rule of input.rules) {
      const run = outcomeOf(experiment, rule, input.seed, input.reference);
      outcomes[score].push(yield* inSlices(run, () => null));
    }
  }
  yield { ...scored, outcomes };
}
