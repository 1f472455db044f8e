import type { Random } from '../random';
import type { Schedule } from './schedules/schedule';
import type { Walker } from './targets/target';

/** Where a chain stood after `step` steps. */
export interface Visit {
  step: number;
  score: number;
  key: Uint8Array;
  temperature: number;
}

export interface ExplainedStep {
  before: Visit;
  proposedKey: Uint8Array;
  proposedScore: number;
  probability: number;
  accepted: boolean;
}

/** A Metropolis chain over any cipher's keys. */
export class Chain {
  steps = 0;
  accepted = 0;
  best: Visit;
  /** The highest and lowest visits since `resetExtremes`, so that a thinned trace keeps its peaks. */
  high: Visit;
  low: Visit;

  constructor(
    private readonly walker: Walker,
    readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    this.best = this.high = this.low = this.current();
  }

  current(): Visit {
    const { temperature } = this.schedule;
    return { step: this.steps, score: this.walker.score, key: this.walker.copyKey(), temperature };
  }

  resetExtremes(): void {
    this.high = this.low = this.current();
  }

  advance(steps: number): void {
    for (const end = this.steps + steps; this.steps < end; this.followSchedule()) {
      for (let left = Math.min(end, this.schedule.nextUpdate) - this.steps; left > 0; left--) {
        this.decide(this.logAcceptance(this.walker.propose()));
      }
    }
  }

  /** The same step that `advance(1)` would take, with its working. */
  explainStep(): ExplainedStep {
    const before = this.current();
    const gain = this.walker.propose();
    const proposedKey = this.walker.copyKey();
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
    schedule.update({ steps, score: this.walker.score, bestScore: this.best.score });
    if (schedule.reheats > reheats && this.walker.jump?.(schedule.reheats)) this.commit();
  }

  private logAcceptance(gain: number): number {
    return gain / this.schedule.temperature + (this.walker.logCorrection?.() ?? 0);
  }

  private decide(logAcceptance: number): boolean {
    this.steps++;
    if (logAcceptance < 0 && this.random() >= Math.exp(logAcceptance)) {
      this.walker.revert();
      return false;
    }
    this.accepted++;
    this.commit();
    return true;
  }

  private commit(): void {
    this.walker.commit();
    const { score } = this.walker;
    if (score < this.low.score) this.low = this.current();
    if (score > this.high.score) {
      this.high = this.current();
      if (score > this.best.score) this.best = this.high;
    }
  }
}
