import { range } from '../arrays';
import type { Progress } from '../progress';
import { BLOCK_ROWS, emptyBlock, fillBlock } from './decompose/basis';
import type { Design } from './design';
import type { Decomposition } from './ridge';
import { skeletonOf } from './skeleton';

/** A row whose leverage is this close to 1 is fitted exactly, and the rest is rounding. */
const EXACT_FIT = 1e-11;
/** Stands in for λ = 0, where such a row's error is 0 / 0 but has a limit. */
const NEARLY_ZERO = 1e-40;
const AT_ONCE = 4;

/** Columns of one block of rows, laid end to end, with room for a whole number of passes. */
const columnsFor = (count: number): Float64Array =>
  new Float64Array(BLOCK_ROWS * AT_ONCE * Math.ceil(count / AT_ONCE));

/** out = start + Σ weights[k] × columns[k]. Four columns share each pass, which saves most of the stores. */
function combine(
  out: Float64Array,
  start: Float64Array,
  weights: ArrayLike<number>,
  columns: Float64Array,
): void {
  out.set(start);
  for (let k = 0; k < weights.length; k += AT_ONCE) {
    const w0 = weights[k], w1 = weights[k + 1] ?? 0, w2 = weights[k + 2] ?? 0, w3 = weights[k + 3] ?? 0; // prettier-ignore
    for (let i = 0, at = k * BLOCK_ROWS; i < BLOCK_ROWS; i++, at++)
      out[i] +=
        w0 * columns[at] +
        w1 * columns[at + BLOCK_ROWS] +
        (w2 * columns[at + 2 * BLOCK_ROWS] + w3 * columns[at + 3 * BLOCK_ROWS]);
  }
}

function squaredRatios(residuals: Float64Array, slacks: Float64Array, rows: number): number {
  let total = 0;
  for (let i = 0; i < rows; i++) {
    const ratio = residuals[i] / slacks[i];
    total += ratio * ratio;
  }
  return total;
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
  const factors = lambdas.map((_, l) => Float64Array.from(kept, (k) => shrinkage[k][l]));

  const terms = columnsFor(design.terms.length + 2);
  const column = (all: Float64Array, k: number): Float64Array =>
    all.subarray(k * BLOCK_ROWS, (k + 1) * BLOCK_ROWS);
  const block = emptyBlock(design).map((_, k) => column(terms, k));
  const [zeros, scores, residual, slack, residuals, slacks] = range(6).map(
    () => new Float64Array(BLOCK_ROWS),
  );
  const parts = [columnsFor(count), columnsFor(count)];
  const folded = skeleton ? [columnsFor(kept.length), columnsFor(kept.length)] : parts;
  const workings = components.map(({ working }) => Float64Array.from(working));
  const isSaturated = count + Number(!penalizeIntercept) === rows;

  /** Each row's residual and 1 − leverage at λ = 0, and what each component adds to them as it is shrunk. */
  function measure(): void {
    const [residualParts, slackParts] = parts;
    const response = block[block.length - 1];
    for (let i = 0; i < BLOCK_ROWS; i++)
      residual[i] = response[i] + (penalizeIntercept ? responseMean : 0);
    slack.fill(penalizeIntercept ? 1 : 1 - 1 / rows);
    for (let k = 0; k < count; k++) {
      const { projection } = components[k];
      combine(scores, zeros, workings[k], terms);
      for (let i = 0, at = k * BLOCK_ROWS; i < BLOCK_ROWS; i++, at++) {
        residual[i] -= residualParts[at] = scores[i] * projection;
        slack[i] -= slackParts[at] = scores[i] * scores[i];
      }
    }
    for (let i = 0; i < BLOCK_ROWS; i++)
      if (slack[i] < EXACT_FIT || isSaturated) residual[i] = slack[i] = 0;
    skeleton?.weights.forEach((weights, j) =>
      parts.forEach((all, side) => combine(column(folded[side], j), zeros, weights, all)),
    );
  }

  const errors = lambdas.map(() => 0);
  for (let start = 0; start < rows; start += BLOCK_ROWS) {
    const filled = fillBlock(design, start, block);
    measure();
    factors.forEach((weights, l) => {
      combine(residuals, residual, weights, folded[0]);
      combine(slacks, slack, weights, folded[1]);
      errors[l] += squaredRatios(residuals, slacks, filled);
    });
    yield start / rows;
  }
  return errors.map((error) => error / rows);
}
