import { range } from '../../arrays';
import { symbolsIn } from '../../message/message';
import type { Progress } from '../../progress';
import type { Experiment } from '../experiment';
import type { Key } from '../../ciphers/substitution/key';
import type { RuleId } from '../rules';

export interface SeedRun {
  rule: RuleId;
  seed: number;
  /** The best score so far at each checkpoint. */
  bestScores: number[];
  bestKey: Key;
  /** When the chain first had its best key. */
  bestStep: number;
  /** Those of the message. What a key makes of any other does not show. */
  symbols: number[];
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
  const { steps } = experiment.plan;
  const chain = experiment.startChain(rule, seed);
  const bestScores: number[] = [];
  for (const checkpoint of checkpoints(steps)) {
    while (chain.steps < checkpoint) {
      chain.advance(Math.min(experiment.stepsPerSlice, checkpoint - chain.steps));
      yield chain.steps / steps;
    }
    bestScores.push(chain.best.score);
  }
  return {
    rule,
    seed,
    bestScores,
    bestKey: chain.best.key,
    bestStep: chain.best.step,
    symbols: symbolsIn(experiment.scorer.message.symbols),
    acceptance: chain.accepted / steps,
  };
}
