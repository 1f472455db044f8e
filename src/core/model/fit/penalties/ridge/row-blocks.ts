import { range } from '../../../../arrays';
import { BLOCK_ROWS, fillBlock, type Rows } from '../../decompose/basis';
import { blockColumns, blockProduct } from '../../decompose/block-product';
import type { Decomposition } from '../../decompose/decomposition';

/** A row whose leverage is this close to 1 is fitted exactly, and the rest is rounding. */
const EXACT_FIT = 1e-11;

/** A block's residuals and 1 − leverages: at λ = 0, and what each component adds as it is shrunk. */
export interface Parts {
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

/** The parts of some or all of the rows that were decomposed. Each block overwrites the last. */
export function* rowBlocks(
  design: Rows,
  { components, rows, penalizeIntercept, responseMean }: Decomposition,
): Generator<Parts & { start: number; filled: number }, void, void> {
  const terms = blockColumns(design.terms.length + 2);
  const block = range(design.terms.length + 2).map((k) =>
    terms.subarray(k * BLOCK_ROWS, (k + 1) * BLOCK_ROWS),
  );
  const response = block[block.length - 1];
  const [residual, slack] = range(2).map(() => new Float64Array(BLOCK_ROWS));
  const [residualParts, slackParts] = range(2).map(() => blockColumns(components.length));
  const parts = { residual, slack, residualParts, slackParts };
  const workings = components.map(({ working }) => Float64Array.from(working));
  const projections = Float64Array.from(components, ({ projection }) => projection);
  const isSaturated = components.length + Number(!penalizeIntercept) === rows;

  for (let start = 0; start < design.response.length; start += BLOCK_ROWS) {
    const filled = fillBlock(design, start, block);
    for (let i = 0; i < filled; i++)
      residual[i] = response[i] + (penalizeIntercept ? responseMean : 0);
    slack.fill(penalizeIntercept ? 1 : 1 - 1 / rows);
    blockProduct(slackParts, workings, terms);
    takeOut(parts, projections);
    for (let i = 0; i < filled; i++)
      if (slack[i] < EXACT_FIT || isSaturated) residual[i] = slack[i] = 0;
    yield { ...parts, start, filled };
  }
}
