import type { Progress } from '../../progress';
import type { Decomposed } from '../fit/decompose/decomposition';
import type { Design } from '../terms/design';
import { rowBlocks } from '../fit/penalties/ridge/row-blocks';

/** A row without which the least-squares fit would be quite another. */
export interface DecisiveRow {
  /** In the file. */
  line: number;
  leverage: number;
  /** Cook's distance, with the noise measured on the other rows, so that a wild value cannot hide itself. */
  distance: number;
}

/** The textbooks' bound of 1 is often passed by chance in a small table. */
const LEAST_DISTANCE = 4;
/** So many times the distance of any other row. */
const LEAST_LEAD = 4;
const FEWEST_SPARE_ROWS = 5;
/** Residuals below this share of the response's sum of squares are rounding. */
const ROUNDING = 1e-20;

export function* findDecisiveRow(
  design: Design,
  decomposed: Decomposed,
): Progress<DecisiveRow | undefined> {
  const { rows, components, penalizeIntercept, leastSse, totalSumOfSquares } = decomposed;
  const rank = components.length + Number(!penalizeIntercept);
  const spare = rows - rank - 1;
  const floor = ROUNDING * totalSumOfSquares;
  // With few rows to a term, every row decides something.
  if (design.outcome.isLogOdds) return undefined;
  if (spare < Math.max(FEWEST_SPARE_ROWS, rank) || leastSse <= floor || floor === 0)
    return undefined;
  let first = { line: 0, leverage: 0, distance: 0 };
  let second = 0;
  for (const { start, filled, residual, slack } of rowBlocks(design, decomposed)) {
    for (let i = 0; i < filled; i++) {
      // Alone in its category, say, a row settles its own term and no other.
      if (slack[i] === 0) continue;
      const own = residual[i] ** 2 / slack[i];
      const noise = Math.max(leastSse - own, floor) / spare;
      const distance = (own * (1 - slack[i])) / (slack[i] * rank * noise);
      second = Math.max(second, Math.min(distance, first.distance));
      if (distance > first.distance)
        first = { line: design.lines[start + i], leverage: 1 - slack[i], distance };
    }
    yield start / rows;
  }
  return first.distance > Math.max(LEAST_DISTANCE, LEAST_LEAD * second) ? first : undefined;
}
