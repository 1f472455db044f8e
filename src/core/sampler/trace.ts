import type { Chain, Visit } from './chain';

const MOST_BUCKETS = 256;

interface Bucket {
  low: Visit;
  high: Visit;
}

const merge = (a: Bucket, b: Bucket): Bucket => ({
  low: b.low.score < a.low.score ? b.low : a.low,
  high: b.high.score > a.high.score ? b.high : a.high,
});

/**
 * A chain's history in bounded memory: the lowest and highest visit of each stretch of steps.
 * Stretches double in length as the run grows, and depend on the step count alone, never on how
 * the steps were batched.
 */
export class Trace {
  private readonly first: Visit;
  private buckets: Bucket[] = [];
  private width = 1;

  constructor(private readonly chain: Chain) {
    this.first = chain.current();
  }

  /** How far the chain may run before `record` must be called. */
  stepsToNextRecord(): number {
    return this.width - (this.chain.steps % this.width);
  }

  record(): void {
    const { chain } = this;
    if (chain.steps % this.width !== 0) return;
    this.buckets.push({ low: chain.low, high: chain.high });
    chain.resetExtremes();
    if (this.buckets.length < MOST_BUCKETS) return;
    this.buckets = this.buckets.flatMap((bucket, i, all) =>
      i % 2 === 0 ? [merge(bucket, all[i + 1])] : [],
    );
    this.width *= 2;
  }

  /** In order of step. */
  visits(): Visit[] {
    const extremes = [...this.buckets, this.chain].flatMap(({ low, high }) => [low, high]);
    return [this.first, ...extremes, this.chain.current()]
      .toSorted((a, b) => a.step - b.step)
      .filter((visit, i, all) => visit.step !== all[i - 1]?.step);
  }
}
