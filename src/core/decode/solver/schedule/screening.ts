import type { Stack } from '../hypotheses/stacks';
import { isKeyed } from '../../ciphers/stage';
import { CIPHERS, type CipherId } from '../../ciphers';
import { evenLogp } from '../../message/chance';
import type { Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { scaleOf } from '../rank/log-joint';

/**
 * A difference of scores as log odds, with a heavy tail: a cheap test may rest on an assumption that the
 * paste breaks, so no amount of its evidence rules a hypothesis out.
 */
const tempered = (behind: number, { screening: { tailWeight } }: Parameters): number =>
  -tailWeight * Math.log1p(Math.max(0, behind) / tailWeight);

/**
 * The odds on each hypothesis before any search, from its prior and its cipher's cheap test. Letters with
 * English frequencies speak for a transposition, for instance. The odds only set the order of the search.
 */
export class Screening {
  /** ln p of the paste by each one's cheap test. */
  private readonly likelihoods = new Map<Hypothesis, number>();
  private readonly innerKinds = new Map<Hypothesis, CipherId>();
  private highest = -Infinity;
  /** The likeliest hypothesis of each kind that has been listed. */
  private readonly likeliest = new Map<CipherId, Hypothesis>();
  /** The likeliest of all. It is a fallback only if all are, as a text and its reverse differ by sampling noise. */
  favourite: Hypothesis | undefined;

  constructor(private readonly parameters: Parameters) {}

  add(hypotheses: Hypothesis[], stacks: Stack[]): void {
    for (const { hypothesis, inner } of stacks) this.innerKinds.set(hypothesis, inner);
    for (const hypothesis of [...hypotheses, ...stacks.map((stack) => stack.hypothesis)]) {
      const { problem, unkeyedLogp } = hypothesis;
      // Each kind has a sample of its own, whose noise would outweigh the evidence if it were scaled up.
      const asRandom = evenLogp(
        scaleOf(hypothesis) > 1 ? problem.message : problem.sample,
        problem.spacing,
      );
      const likelihood = unkeyedLogp + problem.logPrior + asRandom + problem.evidence;
      this.likelihoods.set(hypothesis, likelihood);
      this.highest = Math.max(this.highest, likelihood);
    }
    for (const hypothesis of hypotheses) {
      const { cipher } = hypothesis;
      if (this.precedes(hypothesis, this.likeliest.get(cipher)))
        this.likeliest.set(cipher, hypothesis);
    }
    for (const hypothesis of this.likeliest.values())
      if (this.precedes(hypothesis, this.favourite)) this.favourite = hypothesis;
  }

  /** Against the favourite. Only a stack can be above it. */
  logOdds(hypothesis: Hypothesis): number {
    return this.weightOf(hypothesis) - this.weightOf(this.favourite ?? hypothesis);
  }

  /** Whether even letters explain the paste far better than the likeliest hypothesis of this kind does. */
  speaksAgainstKind(cipher: CipherId): boolean {
    const likeliest = this.likeliest.get(cipher);
    // Another language's alphabet may have room for symbols that the first one's lacks.
    return likeliest ? this.speaksAgainst(likeliest) : !CIPHERS[cipher].findsNearKeys;
  }

  speaksAgainst({ problem }: Hypothesis): boolean {
    return problem.evidence <= -this.parameters.screening.clearEvidence;
  }

  /** Whether the paste is plainly not random, and the favourite's cheap test explains it little better than this one's. */
  hasClearSigns(hypothesis: Hypothesis): boolean {
    const { clearEvidence } = this.parameters.screening;
    const witness = this.witnessFor(hypothesis);
    const behind = this.behind(witness) - this.behind(this.favourite ?? witness);
    return witness.problem.evidence >= clearEvidence && behind < clearEvidence;
  }

  /** Whose cheap test counts. An outer stage may let the signs of the inner one show through. */
  private witnessFor(hypothesis: Hypothesis): Hypothesis {
    const kind = this.innerKinds.get(hypothesis);
    const inner = kind && this.likeliest.get(kind);
    return inner && this.behind(inner) < this.behind(hypothesis) ? inner : hypothesis;
  }

  private behind(hypothesis: Hypothesis): number {
    return this.highest - (this.likelihoods.get(hypothesis) ?? -Infinity);
  }

  /** Undefined if no hypothesis of this kind has been listed. */
  logOddsOnKind(cipher: CipherId): number | undefined {
    const likeliest = this.likeliest.get(cipher);
    return likeliest && Math.min(0, this.logOdds(likeliest));
  }

  private precedes(a: Hypothesis, b: Hypothesis | undefined): boolean {
    if (!b) return true;
    if (a.parse.isFallback !== b.parse.isFallback) return b.parse.isFallback;
    return this.weightOf(a) > this.weightOf(b);
  }

  private weightOf(hypothesis: Hypothesis): number {
    const { logPrior, parse, problem, isForeign } = hypothesis;
    const foreign = isForeign ? this.parameters.screening.foreignLogOdds : 0;
    // An outer key is only handed on once it has been seen to put the text in order.
    if (parse.stages.some(isKeyed) && !problem.reversal) return foreign;
    return (
      logPrior -
      problem.logPrior +
      foreign +
      tempered(this.behind(this.witnessFor(hypothesis)), this.parameters)
    );
  }
}
