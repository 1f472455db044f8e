import { range } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Experiment } from '../experiment';
import type { RuleId } from '../rules';

export interface SeedRun {
  rule: RuleId;
  seed: number;
  /** The best score so far at each checkpoint. */
  bestScores: number[];
  bestKey: string;
  /** When the chain first had its best key. */
  bestStep: number;
  /** The plaintext under that key. */
  letters: Uint8Array;
  acceptance: number;
}

export const SEED_COUNT = 200;
const CHECKPOINTS = 40;

/** From step 1 to the last, evenly spaced on a log axis. */
export const checkpoints = (steps: number): number[] => [
  ...new Set(range(CHECKPOINTS + 1).map((i) => Math.round(steps ** (i / CHECKPOINTS)))),
];

/** The same chain that the race would run for this seed, keeping only a summary. */
export function* runSeed(experiment: Experiment, rule: RuleId, seed: number): Progress<SeedRun> {
  const { target } = experiment;
  const { steps } = experiment.plan;
  const chain = experiment.startChain(rule, seed);
  const bestScores: number[] = [];
  for (const checkpoint of checkpoints(steps)) {
    while (chain.steps < checkpoint) {
      chain.advance(Math.min(target.stepsPerSlice, checkpoint - chain.steps));
      yield chain.steps / steps;
    }
    bestScores.push(chain.best.score);
  }
  return {
    rule,
    seed,
    bestScores,
    bestKey: target.writeKey(chain.best.key),
    bestStep: chain.best.step,
    letters: target.lettersOf(chain.best.key),
    acceptance: chain.accepted / steps,
  };
}
