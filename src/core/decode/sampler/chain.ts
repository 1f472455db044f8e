import type { Random } from '../../random';
import { accepts, logAcceptanceOf, metropolisStep, settle } from '../../optimize/metropolis';
import type { Schedule } from './schedules/schedule';
import type { RaceWalker } from './targets/target';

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
    private readonly walker: RaceWalker,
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
        this.count(metropolisStep(this.walker, this.schedule.temperature, this.random));
      }
    }
  }

  /** The same step that `advance(1)` would take, with its working. */
  explainStep(): ExplainedStep {
    const before = this.current();
    const gain = this.walker.propose();
    const proposedKey = this.walker.copyKey();
    const logCorrection = this.walker.logCorrection?.() ?? 0;
    const logAcceptance = logAcceptanceOf(gain, before.temperature, logCorrection);
    const draw = logAcceptance < 0 ? this.random() : undefined;
    const accepted = settle(this.walker, accepts(logAcceptance, this.random, draw));
    this.count(accepted);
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
    if (schedule.reheats === reheats || !this.walker.jump?.(schedule.reheats)) return;
    this.walker.commit();
    this.noteExtremes();
  }

  private count(isAccepted: boolean): void {
    this.steps++;
    if (!isAccepted) return;
    this.accepted++;
    this.noteExtremes();
  }

  private noteExtremes(): void {
    const { score } = this.walker;
    if (score < this.low.score) this.low = this.current();
    if (score > this.high.score) {
      this.high = this.current();
      if (score > this.best.score) this.best = this.high;
    }
  }
}
