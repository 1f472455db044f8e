import type { Key } from '../ciphers/substitution/key';
import type { Random } from '../random';
import type { ProposalRule, Proposer } from './rules/rule';
import type { Schedule } from './schedules/schedule';
import type { Scorer, IncrementalScore } from './scores/score';
import { TrialKey } from './trial-key';

/** Where a chain stood after `step` steps. */
export interface Visit {
  step: number;
  score: number;
  key: Key;
  temperature: number;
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
  private readonly key: TrialKey;
  private readonly incremental: IncrementalScore;
  private readonly proposer: Proposer;

  constructor(
    start: Key,
    private readonly scorer: Scorer,
    rule: ProposalRule,
    readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    this.key = new TrialKey(start);
    this.key.adopt(scorer.placements[0]);
    this.key.commit();
    this.incremental = scorer.attach(this.key);
    this.proposer = rule.attach({ key: this.key, incremental: this.incremental, scorer, random });
    this.best = this.high = this.low = this.current();
  }

  current(): Visit {
    const { temperature } = this.schedule;
    return { step: this.steps, score: this.incremental.score, key: this.key.copy(), temperature };
  }

  resetExtremes(): void {
    this.high = this.low = this.current();
  }

  advance(steps: number): void {
    for (const end = this.steps + steps; this.steps < end; this.followSchedule()) {
      for (let left = Math.min(end, this.schedule.nextUpdate) - this.steps; left > 0; left--) {
        this.proposer.propose();
        this.decide(this.logAcceptance(this.incremental.rescore()));
      }
    }
  }

  /** The same step that `advance(1)` would take, with its working. */
  explainStep(): ExplainedStep {
    const before = this.current();
    this.proposer.propose();
    const proposedKey = this.key.copy();
    const gain = this.incremental.rescore();
    const logAcceptance = this.logAcceptance(gain);
    const accepted = this.decide(logAcceptance);
    this.followSchedule();
    return {
      before,
      proposedKey,
      proposedScore: before.score + gain,
      probability: Math.min(1, Math.exp(logAcceptance)),
      accepted,
    };
  }

  private followSchedule(): void {
    const { steps, schedule } = this;
    if (steps < schedule.nextUpdate) return;
    const { reheats } = schedule;
    schedule.update({ steps, score: this.incremental.score, bestScore: this.best.score });
    if (schedule.reheats > reheats) this.takeNextPlacement();
  }

  /** No single move leads from one place of a word clue to another, so each reheating tries the next. */
  private takeNextPlacement(): void {
    const { placements } = this.scorer;
    if (placements.length === 1) return;
    this.key.adopt(placements[this.schedule.reheats % placements.length]);
    this.incremental.rescore();
    this.commit();
  }

  private logAcceptance(gain: number): number {
    return gain / this.schedule.temperature + (this.proposer.logCorrection?.() ?? 0);
  }

  private decide(logAcceptance: number): boolean {
    const { key, incremental } = this;
    this.steps++;
    if (logAcceptance < 0 && this.random() >= Math.exp(logAcceptance)) {
      incremental.revert();
      key.revert();
      return false;
    }
    this.accepted++;
    this.commit();
    return true;
  }

  private commit(): void {
    const { key, incremental } = this;
    incremental.commit();
    key.commit();
    if (incremental.score < this.low.score) this.low = this.current();
    if (incremental.score > this.high.score) {
      this.high = this.current();
      if (incremental.score > this.best.score) this.best = this.high;
    }
  }
}
