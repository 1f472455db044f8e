import type { Random } from '../random';
import type { Decoding } from './decoding';
import type { Key } from '../cipher/key';
import type { ProposalRule, Proposer } from './rules/rule';

/** Where a chain stood after `step` steps. */
export interface Visit {
  step: number;
  score: number;
  key: Key;
}

export interface ExplainedStep {
  before: Visit;
  proposedKey: Key;
  proposedScore: number;
  probability: number;
  accepted: boolean;
}

/** A Metropolis chain over keys. */
export class Chain {
  steps = 0;
  accepted = 0;
  best: Visit;
  /** The highest and lowest visits since `resetExtremes`, so that a thinned trace keeps its peaks. */
  high: Visit;
  low: Visit;
  private readonly proposer: Proposer;

  constructor(
    private readonly decoding: Decoding,
    rule: ProposalRule,
    private readonly random: Random,
    private readonly temperature: number,
  ) {
    this.proposer = rule.attach(decoding, random);
    this.best = this.high = this.low = this.current();
  }

  current(): Visit {
    return { step: this.steps, score: this.decoding.score, key: this.decoding.key() };
  }

  resetExtremes(): void {
    this.high = this.low = this.current();
  }

  advance(steps: number): void {
    for (let i = 0; i < steps; i++) {
      this.proposer.propose();
      this.decide(this.logAcceptance(this.decoding.rescore()));
    }
  }

  /** The same step that `advance(1)` would take, with its working. */
  explainStep(): ExplainedStep {
    const before = this.current();
    this.proposer.propose();
    const proposedKey = this.decoding.key();
    const gain = this.decoding.rescore();
    const logAcceptance = this.logAcceptance(gain);
    return {
      before,
      proposedKey,
      proposedScore: before.score + gain,
      probability: Math.min(1, Math.exp(logAcceptance)),
      accepted: this.decide(logAcceptance),
    };
  }

  private logAcceptance(gain: number): number {
    return gain / this.temperature + (this.proposer.logCorrection?.() ?? 0);
  }

  private decide(logAcceptance: number): boolean {
    const { decoding } = this;
    this.steps++;
    if (logAcceptance < 0 && this.random() >= Math.exp(logAcceptance)) {
      decoding.revert();
      return false;
    }
    decoding.commit();
    this.accepted++;
    if (decoding.score < this.low.score) this.low = this.current();
    if (decoding.score > this.high.score) {
      this.high = this.current();
      if (decoding.score > this.best.score) this.best = this.high;
    }
    return true;
  }
}
