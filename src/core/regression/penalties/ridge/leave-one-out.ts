import { range } from '../../../arrays';
import type { Progress } from '../../../progress';
import { BLOCK_ROWS, fillBlock } from '../../decompose/basis';
import { blockColumns, blockProduct } from '../../decompose/block-product';
import type { Design } from '../../design';
import type { Decomposition } from './ridge';
import { skeletonOf } from './skeleton';

/** A row whose leverage is this close to 1 is fitted exactly, and the rest is rounding. */
const EXACT_FIT = 1e-11;
/** Stands in for λ = 0, where such a row's error is 0 / 0 but has a limit. */
const NEARLY_ZERO = 1e-40;

/** A block's residuals and 1 − leverages: at λ = 0, and what each component adds as it is shrunk. */
interface Parts {
  residual: Float64Array;
  slack: Float64Array;
  residualParts: Float64Array;
  slackParts: Float64Array;
}

/** Takes each component's scores out of the residuals and slacks. `slackParts` holds those scores on entry. */
function takeOut(
  { residual, slack, residualParts, slackParts }: Parts,
  projections: Float64Array,
): void {
  const rows = residual.length;
  for (let k = 0, at = 0; k < projections.length; k++) {
    const projection = projections[k];
    for (let i = 0; i < rows; i++, at++) {
      const score = slackParts[at];
      residual[i] -= residualParts[at] = score * projection;
      slack[i] -= slackParts[at] = score * score;
    }
  }
}

/** Adds the block's squared errors at each λ. Four λ share each pass, which halves the loads. */
function addErrors(
  errors: Float64Array,
  shrinkage: Float64Array,
  parts: Parts,
  filled: number,
): void {
  const { residual, slack, residualParts, slackParts } = parts;
  const stride = residual.length;
  const width = (4 * shrinkage.length) / errors.length;
  for (let l = 0, from = 0; l < errors.length; l += 4, from = (from + width) | 0) {
    let e0 = 0, e1 = 0, e2 = 0, e3 = 0; // prettier-ignore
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
      e0 += (r0 /= s0) * r0;
      e1 += (r1 /= s1) * r1;
      e2 += (r2 /= s2) * r2;
      e3 += (r3 /= s3) * r3;
    }
    errors[l] += e0;
    errors[l + 1] += e1;
    errors[l + 2] += e2;
    errors[l + 3] += e3;
  }
}

/** Mean squared leave-one-out error at each λ, from residual / (1 − leverage), with no refitting. */
export function* leaveOneOut(
  design: Design,
  { components, rows, penalizeIntercept, responseMean }: Decomposition,
  lambdas: number[],
): Progress<number[]> {
  const count = components.length;
  const smallest = Math.min(...components.map(({ singularValue }) => singularValue ** 2));
  const shrinkage = components.map(({ singularValue }) =>
    Float64Array.from(lambdas, (exact) => {
      const lambda = exact || NEARLY_ZERO * smallest;
      return lambda / (singularValue ** 2 + lambda);
    }),
  );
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

  const terms = blockColumns(design.terms.length + 2);
  const block = range(design.terms.length + 2).map((k) =>
    terms.subarray(k * BLOCK_ROWS, (k + 1) * BLOCK_ROWS),
  );
  const response = block[block.length - 1];
  const [residual, slack] = range(2).map(() => new Float64Array(BLOCK_ROWS));
  const partsFor = (columns: number): Parts => ({
    residual,
    slack,
    residualParts: blockColumns(columns),
    slackParts: blockColumns(columns),
  });
  const parts = partsFor(count);
  const folded = skeleton ? partsFor(kept.length) : parts;
  const workings = components.map(({ working }) => Float64Array.from(working));
  const projections = Float64Array.from(components, ({ projection }) => projection);
  const isSaturated = count + Number(!penalizeIntercept) === rows;

  for (let start = 0; start < rows; start += BLOCK_ROWS) {
    const filled = fillBlock(design, start, block);
    for (let i = 0; i < filled; i++)
      residual[i] = response[i] + (penalizeIntercept ? responseMean : 0);
    slack.fill(penalizeIntercept ? 1 : 1 - 1 / rows);
    blockProduct(parts.slackParts, workings, terms);
    takeOut(parts, projections);
    for (let i = 0; i < filled; i++)
      if (slack[i] < EXACT_FIT || isSaturated) residual[i] = slack[i] = 0;
    if (skeleton) {
      blockProduct(folded.residualParts, skeleton.weights, parts.residualParts);
      blockProduct(folded.slackParts, skeleton.weights, parts.slackParts);
    }
    addErrors(errors, factors, folded, filled);
    yield start / rows;
  }
  return lambdas.map((_, l) => errors[l] / rows);
}
