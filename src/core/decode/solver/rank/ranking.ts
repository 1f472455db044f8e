import { codeOf } from '../../ciphers/codes';
import { isKeyed } from '../../ciphers/stage';
import { isAsLaidOut, hasKeyedCode, type Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import type { Result } from '../schedule/run-task';
import { chanceLogp } from '../../message/chance';
import { logJointOf } from './log-joint';

/** What has been found so far, on the scale of `logJointOf`. */
export class Ranking {
  /** The latest for each hypothesis and spelling, best first. */
  results: Result[] = [];
  /** The best explanations of the paste as random symbols, without a code that has a key, and with one. */
  private readonly chances = { unkeyed: -Infinity, keyed: -Infinity };
  /** The best explanation as random symbols that rewrites the paste only by codes that it is plainly in. */
  asChance: { hypothesis: Hypothesis; logJoint: number } | undefined;

  constructor(private readonly parameters: Parameters) {}

  get leader(): Result | undefined {
    return this.results[0];
  }

  /** Some key of a code makes any text look a little less random, which counts only against such a code's reading. */
  get chance(): number {
    const { chances, leader } = this;
    return leader && hasKeyedCode(leader.hypothesis)
      ? Math.max(chances.unkeyed, chances.keyed)
      : chances.unkeyed;
  }

  /** What a step of the search must be able to beat. */
  get toBeat(): number {
    return Math.max(
      this.chance + this.parameters.choices.nonsenseLogPrior,
      this.leader?.logJoint ?? -Infinity,
    );
  }

  addChanceOf(hypothesis: Hypothesis): void {
    const { sample, spacing } = hypothesis.problem;
    const asChance = { textLogp: chanceLogp(sample, spacing), keyLogp: 0 };
    const logJoint = logJointOf(hypothesis, asChance, this.parameters);
    const account = hasKeyedCode(hypothesis) ? 'keyed' : 'unkeyed';
    this.chances[account] = Math.max(this.chances[account], logJoint);
    if (account === 'keyed') return;
    const { stages, isFallback } = hypothesis.parse;
    const isGuess = stages.some((stage) => isFallback || isKeyed(stage) || codeOf(stage)?.isTwist);
    if (!isGuess && logJoint > (this.asChance?.logJoint ?? -Infinity))
      this.asChance = { hypothesis, logJoint };
  }

  /** A copy that has a result which is not whole yet. */
  with(result: Result): Ranking {
    const copy = Object.assign(new Ranking(this.parameters), this);
    copy.add(result);
    return copy;
  }

  /** A copy that has no other result. */
  only(result: Result): Ranking {
    return Object.assign(new Ranking(this.parameters), this, { results: [result] });
  }

  /** A copy without the results that turn the text round, drop its word breaks or use the key unusually, which nonsense may do by chance. */
  asLaidOut(): Ranking {
    const results = this.results.filter(({ hypothesis }) => isAsLaidOut(hypothesis));
    return Object.assign(new Ranking(this.parameters), this, results.length > 0 && { results });
  }

  add(result: Result): void {
    const isOutdated = ({ hypothesis, isLoose }: Result): boolean =>
      hypothesis === result.hypothesis && isLoose === result.isLoose;
    this.results = [...this.results.filter((other) => !isOutdated(other)), result].sort(
      (a, b) => b.logJoint - a.logJoint,
    );
  }
}
