import type { Progress } from '../progress';
import { BLOCK_ROWS, emptyBlock, fillBlock } from './decompose/basis';
import type { Design } from './design';
import { blockAdd } from './decompose/qr';
import type { Decomposition } from './ridge';

/** A row whose leverage is this close to 1 is fitted exactly, and the rest is rounding. */
const EXACT_FIT = 1e-11;
/** Stands in for λ = 0, where such a row's error is 0 / 0 but has a limit. */
const NEARLY_ZERO = 1e-40;
const AT_ONCE = 4;

/** One row's residual and 1 − leverage: at λ = 0, and what each component adds as it is shrunk. */
interface RowParts {
  residual: number;
  slack: number;
  residualParts: Float64Array;
  slackParts: Float64Array;
}

/** Adds the row's squared error at each λ. Four λ share each pass, which halves the loads. */
function addErrors(errors: Float64Array, shrinkage: Float64Array, row: RowParts): void {
  const { residual, slack, residualParts, slackParts } = row;
  for (let l = 0, at = 0; l < errors.length; l += AT_ONCE) {
    let r0 = residual, r1 = residual, r2 = residual, r3 = residual; // prettier-ignore
    let s0 = slack, s1 = slack, s2 = slack, s3 = slack; // prettier-ignore
    for (let k = 0; k < residualParts.length; k++, at += AT_ONCE) {
      const r = residualParts[k], s = slackParts[k]; // prettier-ignore
      const f0 = shrinkage[at], f1 = shrinkage[at + 1], f2 = shrinkage[at + 2], f3 = shrinkage[at + 3]; // prettier-ignore
      r0 += r * f0;
      s0 += s * f0;
      r1 += r * f1;
      s1 += s * f1;
      r2 += r * f2;
      s2 += s * f2;
      r3 += r * f3;
      s3 += s * f3;
    }
    errors[l] += (r0 / s0) ** 2;
    errors[l + 1] += (r1 / s1) ** 2;
    errors[l + 2] += (r2 / s2) ** 2;
    errors[l + 3] += (r3 / s3) ** 2;
  }
}

/** Mean squared leave-one-out error at each λ, from residual / (1 − leverage), with no refitting. */
export function* leaveOneOut(
  design: Design,
  { components, rows, penalizeIntercept, responseMean }: Decomposition,
  lambdas: number[],
): Progress<number[]> {
  const count = components.length;
  const errors = new Float64Array(AT_ONCE * Math.ceil(lambdas.length / AT_ONCE));
  const smallest = Math.min(...components.map(({ singularValue }) => singularValue ** 2));
  const shrinkage = new Float64Array(errors.length * count);
  lambdas.forEach((exact, l) => {
    const lambda = exact || NEARLY_ZERO * smallest;
    components.forEach(({ singularValue }, k) => {
      const at = (l - (l % AT_ONCE)) * count + k * AT_ONCE + (l % AT_ONCE);
      shrinkage[at] = lambda / (singularValue ** 2 + lambda);
    });
  });

  const block = emptyBlock(design);
  const response = block[block.length - 1];
  const scores = components.map(() => new Float64Array(BLOCK_ROWS));
  const projections = Float64Array.from(components, ({ projection }) => projection);
  const row: RowParts = {
    residual: 0.5,
    slack: 0.5,
    residualParts: new Float64Array(count),
    slackParts: new Float64Array(count),
  };
  const addRow = (i: number): void => {
    let residual = response[i] + (penalizeIntercept ? responseMean : 0);
    let slack = penalizeIntercept ? 1 : 1 - 1 / rows;
    for (let k = 0; k < count; k++) {
      const score = scores[k][i];
      residual -= row.residualParts[k] = score * projections[k];
      slack -= row.slackParts[k] = score * score;
    }
    const isExact = slack < EXACT_FIT || count + Number(!penalizeIntercept) === rows;
    row.residual = isExact ? 0 : residual;
    row.slack = isExact ? 0 : slack;
    addErrors(errors, shrinkage, row);
  };
  for (let start = 0; start < rows; start += BLOCK_ROWS) {
    const filled = fillBlock(design, start, block);
    components.forEach(({ working }, k) => {
      scores[k].fill(0);
      working.forEach((weight, term) => blockAdd(scores[k], weight, block[term]));
    });
    for (let i = 0; i < filled; i++) addRow(i);
    yield start / rows;
  }
  return lambdas.map((_, l) => errors[l] / rows);
}
