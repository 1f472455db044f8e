import type { Progress } from '../../progress';
import type { Experiment } from './experiment';
import { goalOf, reaches, wrongShare } from './goal';
import type { RuleId } from './rules';

/** How a run ended, judged afterwards against a key that the chain never saw. */
export interface Outcome {
  rule: RuleId;
  /** When it first reached its best reading. */
  step: number;
  isDecoded: boolean;
  wrongShare: number;
  /** Whether the score ranks that reading above the reference. */
  outscores: boolean;
}

export function* outcomeOf(
  experiment: Experiment,
  rule: RuleId,
  seed: number,
  reference: Uint8Array,
): Progress<Outcome> {
  const { target } = experiment;
  const { steps } = experiment.plan;
  const chain = experiment.startChain(rule, seed);
  while (chain.steps < steps) {
    chain.advance(Math.min(target.stepsPerSlice, steps - chain.steps));
    yield chain.steps / steps;
  }
  const { key, step, score } = chain.best;
  const [letters, goal] = [target.lettersOf(key), goalOf(target, reference)];
  const isDecoded = reaches(letters, goal);
  return {
    rule,
    step,
    isDecoded,
    wrongShare: wrongShare(letters, goal),
    outscores: !isDecoded && score >= target.scoreOf(reference),
  };
}
