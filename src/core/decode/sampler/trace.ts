import type { Chain, Visit } from './chain';

const STRETCHES_PER_DOUBLING = 64;

/**
 * A chain's history in little memory: the lowest and highest visit of each stretch of steps.
 * Stretches grow with the step count, so the start, where words emerge, keeps its detail. They
 * never depend on how the steps were batched.
 */
export class Trace {
  /** In order of step. It only ever grows, so a reader need fetch only what is new. */
  readonly visits: Visit[];
  private width = 1;

  constructor(private readonly chain: Chain) {
    this.visits = [chain.current()];
  }

  /** How far the chain may run before `record` must be called. */
  stepsToNextRecord(): number {
    return this.width - (this.chain.steps % this.width);
  }

  record(): void {
    const { chain, visits } = this;
    if (chain.steps % this.width !== 0) return;
    const { low, high } = chain;
    // A chain that stood still has no new extreme, but its line and temperature go on.
    const marks =
      low === high ? [chain.current()] : [low, high].toSorted((a, b) => a.step - b.step);
    visits.push(...marks.filter(({ step }) => step > visits[visits.length - 1].step));
    chain.resetExtremes();
    if (chain.steps === 2 * STRETCHES_PER_DOUBLING * this.width) this.width *= 2;
  }
}
