import { randomKey, type Key } from '../cipher/key';
import type { Message } from '../message/message';
import { createRandom } from '../random';
import { Chain } from './chain';
import { RULES, type RuleId } from './rules';
import { fixed } from './schedules/fixed';
import type { Scorer } from './scores/score';
import { TrialKey } from './trial-key';

/** A message and a score, ready for any number of chains. */
export class Contest {
  /** About a millisecond of work for one chain. */
  readonly stepsPerSlice: number;

  constructor(
    readonly message: Message,
    readonly scorer: Scorer,
  ) {
    this.stepsPerSlice = Math.ceil(50_000 / scorer.pieces.repeats.length);
  }

  scoreOf(key: Key): number {
    return this.scorer.attach(new TrialKey(key)).score;
  }

  /** All rules start from the seed's key, and each has its own stream, whoever else is racing. */
  startChain(ruleId: RuleId, seed: number, temperature: number | null): Chain {
    const rule = RULES[ruleId];
    const start = randomKey(createRandom(seed, 'start'));
    const schedule = fixed(temperature ?? rule.defaultTemperature);
    return new Chain(start, this.scorer, rule, schedule, createRandom(seed, ruleId));
  }
}
