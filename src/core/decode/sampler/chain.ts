import type { Random } from '../../random';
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
  /** The logarithm of the Hastings factor, which is 0 for a rule that has none. */
  logCorrection: number;
  probability: number;
  /** The uniform number that had to fall below `probability`. A sure move draws none. */
  draw: number | undefined;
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
    const logCorrection = this.logCorrection();
    const logAcceptance = this.logAcceptance(gain, logCorrection);
    const draw = logAcceptance < 0 ? this.random() : undefined;
    const accepted = this.decide(logAcceptance, draw);
    this.followSchedule();
    return {
      before,
      proposedKey,
      proposedScore: before.score + gain,
      logCorrection,
      probability: Math.min(1, Math.exp(logAcceptance)),
      draw,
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

  private logCorrection(): number {
    return this.walker.logCorrection?.() ?? 0;
  }

  private logAcceptance(gain: number, logCorrection = this.logCorrection()): number {
    return gain / this.schedule.temperature + logCorrection;
  }

  private decide(logAcceptance: number, draw?: number): boolean {
    this.steps++;
    if (logAcceptance < 0 && (draw ?? this.random()) >= Math.exp(logAcceptance)) {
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
