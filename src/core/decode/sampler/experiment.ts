import { LANGUAGES } from '../language/languages';
import { createRandom } from '../../random';
import { Chain } from './chain';
import { RULES, type RuleId } from './rules';
import { fixed } from './schedules/fixed';
import { SCORES } from './scores';
import type { ScoreId } from './scores/catalog';
import type { Models, Subject } from './scores/score';
import { keyedTarget } from './targets/keyed';
import { SubstitutionTarget } from './targets/substitution';
import type { Target } from './targets/target';

export interface RunPlan {
  steps: number;
  /** A fixed temperature, or null for the score's own schedule. */
  temperature: number | null;
}

/** With a rule and a seed, this determines a run. It holds nothing about the true key. */
export interface ExperimentConfig extends RunPlan, Subject {
  score: ScoreId;
}

/** A target and a plan, ready for any number of chains. */
export class Experiment {
  constructor(
    readonly target: Target,
    readonly plan: RunPlan,
  ) {}

  /** All rules start from the seed's key, and each has its own stream, whoever else is racing. */
  startChain(ruleId: RuleId, seed: number): Chain {
    const { target } = this;
    const { steps, temperature } = this.plan;
    const rule = RULES[ruleId];
    const start = target.randomKey(createRandom(seed, 'start'));
    const schedule = temperature === null ? target.schedule(rule, steps) : fixed(temperature);
    const random = createRandom(seed, ruleId);
    return new Chain(target.startWalker(start, rule, random), schedule, random);
  }
}

export async function openExperiment(
  config: ExperimentConfig,
  models: Models,
): Promise<Experiment> {
  const { cipher, language } = config;
  if (cipher) {
    const model = await models.language(language, LANGUAGES[language].answerTier);
    return new Experiment(await keyedTarget(config, cipher, model), config);
  }
  return new Experiment(new SubstitutionTarget(await SCORES[config.score](config, models)), config);
}
