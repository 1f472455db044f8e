import { sum } from '../arrays';
import type { Key } from '../ciphers/substitution/key';
import { isSymbol } from '../language/alphabet';
import type { Progress } from '../progress';
import type { Experiment } from './experiment';
import type { RuleId } from './rules';

/** How a run ended, judged afterwards against a key that the chain never saw. */
export interface Outcome {
  rule: RuleId;
  /** When it first reached its best reading. */
  step: number;
  wrongShare: number;
  /** Whether the score ranks that reading above the reference. */
  outscores: boolean;
}

export function* outcomeOf(
  experiment: Experiment,
  rule: RuleId,
  seed: number,
  reference: Key,
): Progress<Outcome> {
  const { steps } = experiment.plan;
  const chain = experiment.startChain(rule, seed);
  while (chain.steps < steps) {
    chain.advance(Math.min(experiment.stepsPerSlice, steps - chain.steps));
    yield chain.steps / steps;
  }
  const { key, step, score } = chain.best;
  const symbols = experiment.scorer.message.symbols.filter(isSymbol);
  const wrong = sum(symbols.map((symbol) => Number(key[symbol] !== reference[symbol])));
  return {
    rule,
    step,
    wrongShare: wrong / symbols.length,
    outscores: wrong > 0 && score >= experiment.scoreOf(reference),
  };
}
