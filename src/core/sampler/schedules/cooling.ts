import type { Schedule, Standing } from './schedule';

export interface CoolingPlan {
  hot: number;
  cold: number;
  /** The length of one fall from hot to cold. */
  steps: number;
  /** A reading that scores under this is poor. */
  convincing: number;
  /** A poor reading that so many falls have ended on is taken for the best that there is. */
  confirmations: number;
}

const UPDATE_STEPS = 50;
/** Low enough that rare letters stop flickering. */
const RESTING_TEMPERATURE = 1.2;

/** Browsers differ in the last digit of a power, and one link must give one run. */
const rounded = (temperature: number): number => Math.round(temperature * 4096) / 4096;

/** Falls geometrically, and starts again only while the chain's best reading is poor. */
export class Cooling implements Schedule {
  temperature: number;
  nextUpdate = UPDATE_STEPS;
  reheats = 0;
  readsWell = false;
  hasSettled = false;
  readonly coolingSteps: number;
  private heatedAt = 0;
  private topOfFall = -Infinity;
  private record = -Infinity;
  private fallsToRecord = 0;

  constructor(private readonly plan: CoolingPlan) {
    this.temperature = plan.hot;
    this.coolingSteps = plan.steps;
  }

  update({ steps, score, bestScore }: Standing): void {
    const { hot, cold, convincing, confirmations } = this.plan;
    const share = Math.min(1, (steps - this.heatedAt) / this.coolingSteps);
    this.topOfFall = Math.max(this.topOfFall, score);
    this.nextUpdate = steps + UPDATE_STEPS;
    this.temperature = rounded(hot * (cold / hot) ** share);
    this.readsWell = bestScore >= convincing;
    if (share < 1) return;

    if (bestScore > this.record) this.fallsToRecord = 1;
    else if (this.topOfFall === bestScore) this.fallsToRecord++;
    this.record = bestScore;
    this.hasSettled = this.readsWell || this.fallsToRecord >= confirmations;
    if (this.hasSettled) this.rest();
    else this.reheat(steps);
  }

  private rest(): void {
    this.temperature = Math.min(this.temperature, RESTING_TEMPERATURE);
    this.nextUpdate = Infinity;
  }

  private reheat(steps: number): void {
    this.topOfFall = -Infinity;
    this.heatedAt = steps;
    this.temperature = this.plan.hot;
    this.reheats++;
  }
}
