import type { Extent } from '../../core/arrays';
import type { CurveFit } from '../../core/model/curve/fit';
import { chainOf } from '../../core/model/curve/sampling/chain';
import { posteriorOf, type Posterior } from '../../core/model/curve/sampling/posterior';
import type { Vector } from '../../core/vectors';
import type { Files } from '../protocol';
import { SLICE_MS } from '../slices';
import { curveProblemOf, type CurveInput } from './curve';

/** Is told how many more draws are wanted, and gives as many of them as one slice of time allows. */
export async function* parameterChainJob(
  { input, fit, index }: { input: CurveInput; fit: CurveFit; index: number },
  files: Files,
): AsyncGenerator<Vector[], void, number> {
  // The page holds only a sample of a long table, so each chain reads all the rows for itself.
  const reading = curveProblemOf(input, files);
  let step = await reading.next();
  for (; !step.done; step = await reading.next()) yield [];
  const chain = chainOf(step.value, fit, index);
  for (let draws: Vector[] = []; ;) {
    const wanted = yield draws;
    const deadline = performance.now() + SLICE_MS;
    for (draws = []; draws.length < wanted && performance.now() < deadline;) {
      const { value } = chain.next();
      if (value) draws.push(value);
    }
  }
}

export async function* posteriorJob(input: {
  bounds: Extent[];
  chains: Vector[][];
}): AsyncGenerator<Posterior, void, void> {
  yield posteriorOf(input.bounds, input.chains, input.chains[0].length);
}
