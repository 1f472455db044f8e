import { quantile, range, type Extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Vector } from '../../../vectors';
import type { CurveFit } from '../fit';
import { isFixed, type CurveProblem } from '../problem';
import { chainOf, CHAINS } from './chain';
import { agreementOf } from './diagnostics';

/** For each parameter, with null for a fixed one. */
export interface Posterior {
  rHat: (number | null)[];
  ess: (number | null)[];
  /** Of 95%. None until the chains agree. */
  intervals?: (Extent | null)[];
  /** Whether more draws would add little, or the budget is spent. */
  isFinal: boolean;
}

/** The draws of each chain at which they are judged. */
export const CHECKS = [250, 500, 1_000, 2_000, 4_000, 8_000, 16_000];
const AGREEMENT = { rHat: 1.01, ess: 400 };
/** With so many effective draws, an interval's end is good to about 2% of its half-width. */
const ENOUGH_ESS = 4_000;

export const DISAGREEMENT =
  'The chains do not agree, so no intervals are given. The fit may have several minima, or a long curved ridge.';

/** From the first `count` draws of each chain. */
export function posteriorOf(bounds: Extent[], chains: Vector[][], count: number): Posterior {
  const judged = bounds.map((own, j) => {
    if (isFixed(own)) return null;
    const all = Float64Array.from(
      chains.flatMap((draws) => draws.slice(0, count).map((x) => x[j])),
    );
    const sorted = all.toSorted();
    const interval: Extent = [quantile(sorted, 0.025), quantile(sorted, 0.975)];
    return { ...agreementOf(all, chains.length), interval };
  });
  const agree = judged.every(
    (one) => !one || (one.rHat < AGREEMENT.rHat && one.ess >= AGREEMENT.ess),
  );
  return {
    rHat: judged.map((one) => one && one.rHat),
    ess: judged.map((one) => one && one.ess),
    intervals: agree ? judged.map((one) => one && one.interval) : undefined,
    isFinal:
      count === CHECKS.at(-1) || (agree && judged.every((one) => !one || one.ess >= ENOUGH_ESS)),
  };
}

/** Runs the chains in turn. The app runs each in a worker, to the same result. */
export function* samplePosterior(problem: CurveProblem, fit: CurveFit): Progress<Posterior> {
  const chains = range(CHAINS).map((index) => ({
    walk: chainOf(problem, fit, index),
    draws: [] as Vector[],
  }));
  for (let check = 0; ; check++) {
    for (const { walk, draws } of chains)
      while (draws.length < CHECKS[check]) {
        const { value } = walk.next();
        if (value) draws.push(value);
        yield check / CHECKS.length;
      }
    const posterior = posteriorOf(
      problem.bounds,
      chains.map(({ draws }) => draws),
      CHECKS[check],
    );
    if (posterior.isFinal) return posterior;
  }
}
