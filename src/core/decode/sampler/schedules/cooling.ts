import type { CoolingCycle } from '../../search/anneal';
import type { Schedule, ChainProgress } from './schedule';

export interface CoolingPlan extends CoolingCycle {
  /** A chain whose best score is under this is reheated. */
  targetScore: number;
  /** Reheating also stops once so many cycles have reached the same best score. */
  confirmations: number;
  /** The share of a cycle that is kept for quenching, from `cold` to rest. */
  quenchShare?: number;
  /** Reheating does not stop before so many steps. */
  fewestSteps?: number;
}

const UPDATE_STEPS = 50;
/** Low enough that rare letters stop flickering. */
const RESTING_TEMPERATURE = 1.2;

/** Browsers differ in the last digit of a power, and one link must give one run. */
const rounded = (temperature: number): number => Math.round(temperature * 4096) / 4096;

/** Simulated annealing: the temperature falls geometrically, and is reheated while the best score is poor. */
export class Cooling implements Schedule {
  temperature: number;
  nextUpdate = UPDATE_STEPS;
  reheats = 0;
  readsWell = false;
  hasSettled = false;
  readonly coolingSteps: number;
  private heatedAt = 0;
  private bestOfCycle = -Infinity;
  private record = -Infinity;
  private cyclesAtRecord = 0;

  constructor(private readonly plan: CoolingPlan) {
    this.temperature = plan.hot;
    this.coolingSteps = plan.steps;
  }

  update({ steps, score, bestScore }: ChainProgress): void {
    const { targetScore, confirmations, fewestSteps = 0 } = this.plan;
    const share = Math.min(1, (steps - this.heatedAt) / this.coolingSteps);
    this.bestOfCycle = Math.max(this.bestOfCycle, score);
    this.nextUpdate = steps + UPDATE_STEPS;
    this.temperature = rounded(this.temperatureAt(share));
    this.readsWell = bestScore >= targetScore;
    if (share < 1) return;

    if (bestScore > this.record) this.cyclesAtRecord = 1;
    else if (this.bestOfCycle === bestScore) this.cyclesAtRecord++;
    this.record = bestScore;
    this.hasSettled =
      steps >= fewestSteps && (this.readsWell || this.cyclesAtRecord >= confirmations);
    if (this.hasSettled) this.rest();
    else this.reheat(steps);
  }

  private temperatureAt(share: number): number {
    const { hot, cold, quenchShare = 0 } = this.plan;
    const slow = 1 - quenchShare;
    if (share <= slow) return hot * (cold / hot) ** (share / slow);
    return cold * Math.min(1, RESTING_TEMPERATURE / cold) ** ((share - slow) / quenchShare);
  }

  private rest(): void {
    this.temperature = Math.min(this.temperature, RESTING_TEMPERATURE);
    this.nextUpdate = Infinity;
  }

  private reheat(steps: number): void {
    this.bestOfCycle = -Infinity;
    this.heatedAt = steps;
    this.temperature = this.plan.hot;
    this.reheats++;
  }
}
