import { range } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { BLOCK_ROWS, type Rows } from '../../decompose/basis';
import { blockColumns, blockProduct } from '../../decompose/block-product';
import type { HeldOutError } from '../penalty';
import type { Decomposition } from '../../decompose/decomposition';
import { rowBlocks, type Parts } from './row-blocks';
import { skeletonOf } from './skeleton';

/** Stands in for λ = 0, where the error of a row that is fitted exactly is 0 / 0 but has a limit. */
const NEARLY_ZERO = 1e-40;

/** Adds the block's squared errors at each λ, and their squares. Four λ share each pass, which halves the loads. */
function addErrors(
  errors: Float64Array,
  squares: Float64Array,
  shrinkage: Float64Array,
  parts: Parts,
  filled: number,
): void {
  const { residual, slack, residualParts, slackParts } = parts;
  const stride = residual.length;
  const width = (4 * shrinkage.length) / errors.length;
  for (let l = 0, from = 0; l < errors.length; l += 4, from = (from + width) | 0) {
    let e0 = 0, e1 = 0, e2 = 0, e3 = 0; // prettier-ignore
    let q0 = 0, q1 = 0, q2 = 0, q3 = 0; // prettier-ignore
    const to = (from + width) | 0;
    for (let i = 0; i < filled; i++) {
      let r0 = residual[i], r1 = r0, r2 = r0, r3 = r0; // prettier-ignore
      let s0 = slack[i], s1 = s0, s2 = s0, s3 = s0; // prettier-ignore
      for (let f = from, at = i; f < to; f = (f + 4) | 0, at = (at + stride) | 0) {
        const r = residualParts[at], s = slackParts[at]; // prettier-ignore
        const f0 = shrinkage[f], f1 = shrinkage[(f + 1) | 0], f2 = shrinkage[(f + 2) | 0], f3 = shrinkage[(f + 3) | 0]; // prettier-ignore
        r0 += r * f0;
        s0 += s * f0;
        r1 += r * f1;
        s1 += s * f1;
        r2 += r * f2;
        s2 += s * f2;
        r3 += r * f3;
        s3 += s * f3;
      }
      e0 += r0 = (r0 /= s0) * r0;
      e1 += r1 = (r1 /= s1) * r1;
      e2 += r2 = (r2 /= s2) * r2;
      e3 += r3 = (r3 /= s3) * r3;
      q0 += r0 * r0;
      q1 += r1 * r1;
      q2 += r2 * r2;
      q3 += r3 * r3;
    }
    errors[l] += e0;
    errors[l + 1] += e1;
    errors[l + 2] += e2;
    errors[l + 3] += e3;
    squares[l] += q0;
    squares[l + 1] += q1;
    squares[l + 2] += q2;
    squares[l + 3] += q3;
  }
}

/** For each component, the share that each λ takes off it. */
function shrinkageOf({ components }: Decomposition, lambdas: number[]): Float64Array[] {
  const smallest = Math.min(...components.map(({ singularValue }) => singularValue ** 2));
  return components.map(({ singularValue }) =>
    Float64Array.from(lambdas, (exact) => {
      const lambda = exact || NEARLY_ZERO * smallest;
      return lambda / (singularValue ** 2 + lambda);
    }),
  );
}

export function leaveOneOutResiduals(
  sample: Rows,
  decomposition: Decomposition,
  lambda: number,
): Float64Array {
  const shrinkage = shrinkageOf(decomposition, [lambda]);
  const residuals = new Float64Array(sample.response.length);
  for (const block of rowBlocks(sample, decomposition)) {
    const { residual, slack, residualParts, slackParts, start, filled } = block;
    shrinkage.forEach(([share], k) => {
      for (let i = 0; i < filled; i++) {
        residual[i] += share * residualParts[k * BLOCK_ROWS + i];
        slack[i] += share * slackParts[k * BLOCK_ROWS + i];
      }
    });
    for (let i = 0; i < filled; i++) residuals[start + i] = residual[i] / slack[i];
  }
  return residuals;
}

/** Mean squared leave-one-out error at each λ, from residual / (1 − leverage), with no refitting. */
export function* leaveOneOut(
  design: Rows,
  decomposition: Decomposition,
  lambdas: number[],
): Progress<HeldOutError[]> {
  const [{ rows }, count] = [decomposition, decomposition.components.length];
  const shrinkage = shrinkageOf(decomposition, lambdas);
  // Components of like size shrink alike, so a few can stand for all at every λ.
  const skeleton = skeletonOf(
    shrinkage,
    Math.floor((0.8 * count * lambdas.length) / (count + lambdas.length)),
  );
  const kept = skeleton?.kept ?? range(count);
  const errors = new Float64Array(4 * Math.ceil(lambdas.length / 4));
  const factors = Float64Array.from(
    range(errors.length / 4).flatMap((pass) =>
      kept.flatMap((k) => range(4).map((l) => shrinkage[k][4 * pass + l] ?? 0)),
    ),
  );

  const squares = errors.slice();
  const [residualParts, slackParts] = range(2).map(() => blockColumns(kept.length));
  for (const block of rowBlocks(design, decomposition)) {
    if (skeleton) {
      blockProduct(residualParts, skeleton.weights, block.residualParts);
      blockProduct(slackParts, skeleton.weights, block.slackParts);
    }
    const parts = skeleton ? { ...block, residualParts, slackParts } : block;
    addErrors(errors, squares, factors, parts, block.filled);
    yield block.start / rows;
  }
  return lambdas.map((_, l) => {
    const error = errors[l] / rows;
    const variance = (squares[l] / rows - error ** 2) / (rows - 1);
    // Fourth powers overflow long before the errors do.
    return { error, spread: variance > 0 && variance < Infinity ? Math.sqrt(variance) : 0 };
  });
}
