import type { Key } from '../../core/ciphers/substitution/key';
import { outcomeOf, type Outcome } from '../../core/sampler/outcome';
import { SCORE_IDS, type ScoreId } from '../../core/sampler/scores/catalog';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { contestFor, type ContestInput } from './contest';

export interface RefereeInput extends ContestInput {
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
  const level = (yield* contestFor(input, files)).scoreOf(input.reference);
  yield { level };
  const outcomes = {} as Record<ScoreId, Outcome[]>;
  for (const score of SCORE_IDS) {
    const contest = yield* contestFor({ ...input, score }, files);
    outcomes[score] = [];
    for (const rule of input.rules) {
      const run = outcomeOf(contest, rule, input.seed, input.reference);
      outcomes[score].push(yield* inSlices(run, () => null));
    }
  }
  yield { level, outcomes };
}
