import { randomKey, type Key } from '../ciphers/substitution/key';
import { partialKey } from '../ciphers/substitution/partial-key';
import { symbolsIn, textOf } from '../message/message';
import { createRandom } from '../random';
import { Chain } from './chain';
import { RULES, type RuleId } from './rules';
import { fixed } from './schedules/fixed';
import { SCORES } from './scores';
import type { ScoreId } from './scores/catalog';
import type { Models, Scorer, Subject } from './scores/score';
import { TrialKey } from './trial-key';

export interface RunPlan {
  steps: number;
  /** A fixed temperature, or null for the score's own schedule. */
  temperature: number | null;
}

/** With a rule and a seed, this determines a run. It holds nothing about the true key. */
export interface ExperimentConfig extends RunPlan, Subject {
  score: ScoreId;
}

/** A message, a score and a plan, ready for any number of chains. */
export class Experiment {
  /** About a millisecond of work for one chain. */
  readonly stepsPerSlice: number;
  private readonly symbols: number[];

  constructor(
    readonly scorer: Scorer,
    readonly plan: RunPlan,
  ) {
    this.stepsPerSlice = Math.ceil(10_000 / scorer.units.repeats.length);
    this.symbols = symbolsIn(scorer.message.symbols);
  }

  scoreOf(key: Key): number {
    return this.scorer.attach(new TrialKey(key)).score;
  }

  /** The whole message under a key, with word breaks put in if the score found its own. */
  textOf(key: Key): string {
    const { message, wordFinder, write } = this.scorer;
    const reading = partialKey(key);
    return textOf(write(message, reading, wordFinder(message)(reading)));
  }

  readsSame(a: Key, b: Key): boolean {
    return this.symbols.every((symbol) => a[symbol] === b[symbol]);
  }

  /** All rules start from the seed's key, and each has its own stream, whoever else is racing. */
  startChain(ruleId: RuleId, seed: number): Chain {
    const { scorer } = this;
    const { steps, temperature } = this.plan;
    const rule = RULES[ruleId];
    const start = randomKey(createRandom(seed, 'start'), scorer.message.alphabet.length);
    const schedule =
      temperature === null ? scorer.schedule(rule.defaultTemperature, steps) : fixed(temperature);
    return new Chain(start, scorer, rule, schedule, createRandom(seed, ruleId));
  }
}

export async function openExperiment(
  config: ExperimentConfig,
  models: Models,
): Promise<Experiment> {
  return new Experiment(await SCORES[config.score](config, models), config);
}
