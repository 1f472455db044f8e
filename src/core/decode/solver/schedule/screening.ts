import { FIRST_CIPHER } from '../../ciphers';
import { logPriorOf, type Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { evenLogp } from '../rank/chance';
import { scaleOf } from '../rank/log-joint';
import type { Task } from '../search/run-task';
import { STAGES } from './stages';

/**
 * The odds on each hypothesis before any search, from its prior and its cipher's cheap test. Letters with
 * English frequencies speak for a transposition, for instance, and rule out most other kinds.
 */
export class Screening {
  private readonly weights = new Map<Hypothesis, number>();
  /** The likeliest hypothesis. It is a fallback only if all are. */
  favourite: Hypothesis | undefined;

  constructor(private readonly parameters: Parameters) {}

  add(hypothesis: Hypothesis): void {
    const { problem, unkeyedLogp } = hypothesis;
    // Each kind has a sample of its own, whose noise would outweigh the evidence if it were scaled up.
    const whole = scaleOf(hypothesis) > 1 ? problem.message : problem.sample;
    const asRandom = unkeyedLogp + evenLogp({ ...problem, sample: whole });
    this.weights.set(
      hypothesis,
      logPriorOf(hypothesis, this.parameters) + asRandom + problem.evidence,
    );
    if (!this.favourite || this.precedes(hypothesis, this.favourite)) this.favourite = hypothesis;
  }

  /** A long text and its reverse are sampled at different ends, and that noise must not rule out the text. */
  private precedes(a: Hypothesis, b: Hypothesis): boolean {
    if (a.parse.isFallback !== b.parse.isFallback) return b.parse.isFallback;
    return this.weightOf(a) > this.weightOf(b);
  }

  private weightOf(hypothesis: Hypothesis | undefined): number {
    return (hypothesis && this.weights.get(hypothesis)) ?? -Infinity;
  }

  /** Against the favourite, and never above it. */
  logOdds(hypothesis: Hypothesis): number {
    return Math.min(0, this.weightOf(hypothesis) - this.weightOf(this.favourite));
  }

  /** The odds that this task is the one to find the key. The first cipher's fitted bounds say that already. */
  logOddsOn({ hypothesis, stage }: Task): number {
    if (hypothesis.cipher === FIRST_CIPHER) return 0;
    return this.logOdds(hypothesis) + STAGES[stage].depth * this.parameters.screening.missLogp;
  }

  /** Whether a search of seconds is worth it: the user has named the cipher, or the paste points to it. */
  deservesLongSearch(hypothesis: Hypothesis): boolean {
    if (hypothesis.cipher === FIRST_CIPHER || hypothesis.isForeign) return false;
    return (
      hypothesis.parse.isChosen ||
      this.hasClearSigns(hypothesis) ||
      this.outranksFirstCipher(hypothesis)
    );
  }

  /** Whether this is among the likeliest explanations of a paste that is plainly not in the first cipher. */
  private outranksFirstCipher(hypothesis: Hypothesis): boolean {
    const { clearEvidence, clearLogOdds } = this.parameters.screening;
    const own = this.logOdds(hypothesis);
    const isFarBehind = (other: Hypothesis): boolean =>
      other.cipher !== FIRST_CIPHER || this.logOdds(other) <= own - clearEvidence;
    return own >= clearLogOdds && [...this.weights.keys()].every(isFarBehind);
  }

  /** Whether the paste is plainly not random, and this is among its likeliest explanations. */
  hasClearSigns(hypothesis: Hypothesis): boolean {
    const { clearEvidence, clearLogOdds } = this.parameters.screening;
    return hypothesis.problem.evidence >= clearEvidence && this.logOdds(hypothesis) >= clearLogOdds;
  }
}
