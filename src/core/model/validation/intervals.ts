// Quantiles of the held-out residuals, as a function of the prediction (Lei and others, 2018).
import { range, type Extent } from '../../arrays';
import { heldOutPredictions } from './held-out';
import type { Validated } from './path';

/** At one prediction, how far below and above it the interval reaches. All are on the scale that is fitted. */
interface Anchor {
  at: number;
  reach: Extent;
}

/** Holds the share `level` of new rows. Its anchors are in order. */
export interface Interval {
  level: number;
  anchors: Anchor[];
}

/** A bin of predictions has enough rows for so many to fall outside its interval. */
const MISSES_A_BIN = 15;
const MOST_BINS = 20;

/** A new error is beyond the largest of n others once in n + 1 times. */
export const rowsNeededFor = (level: number): number => Math.ceil(level / (1 - level) - 1e-9);

/** The k-th smallest of n values exceeds a new one with probability k / (n + 1). */
function conformalQuantile(sorted: Float64Array, share: number, least: number = sorted[0]): number {
  const rank = Math.min(sorted.length, share * (sorted.length + 1));
  const [below, above] = [sorted[Math.floor(rank) - 1] ?? least, sorted[Math.ceil(rank) - 1]];
  return below + (rank % 1) * (above - below);
}

/** Undefined if there are too few rows to tell, or the response has only two values to fall on. */
export function intervalAt(fit: Validated, lambda: number, level: number): Interval | undefined {
  const predictions = heldOutPredictions(fit, lambda);
  const rows = range(predictions.length)
    .filter((row) => !Number.isNaN(predictions[row]))
    .sort((a, b) => predictions[a] - predictions[b]);
  if (fit.loss === 'logistic' || rows.length < rowsNeededFor(level)) return undefined;
  const residualsOf = (some: number[]): Float64Array =>
    Float64Array.from(some, (row) => fit.sample.response[row] - predictions[row]);
  const bins = Math.min(MOST_BINS, Math.floor((rows.length * (1 - level)) / MISSES_A_BIN));
  // Too few rows to show a trend or a skew get one width, alike on both sides.
  if (bins < 2) {
    const margin = conformalQuantile(residualsOf(rows).map(Math.abs).sort(), level, 0);
    return Number.isFinite(margin)
      ? { level, anchors: [{ at: 0, reach: [-margin, margin] }] }
      : undefined;
  }
  const anchors = range(bins).map((bin): Anchor => {
    const own = rows.slice(
      Math.floor((bin * rows.length) / bins),
      Math.floor(((bin + 1) * rows.length) / bins),
    );
    const sorted = residualsOf(own).sort();
    return {
      at: predictions[own[own.length >> 1]],
      reach: [
        conformalQuantile(sorted, (1 - level) / 2),
        conformalQuantile(sorted, (1 + level) / 2),
      ],
    };
  });
  return anchors.every(({ reach }) => reach.every(Number.isFinite))
    ? { level, anchors }
    : undefined;
}

/** The interval's ends around a prediction. Between two anchors it is interpolated, and beyond the last it keeps its width. */
export function endsAround({ anchors }: Interval, fitted: number): Extent {
  const next = anchors.findIndex(({ at }) => at > fitted);
  const [a, b] =
    next < 0
      ? [anchors[anchors.length - 1]]
      : [anchors[Math.max(0, next - 1)], next > 0 ? anchors[next] : undefined];
  const end = (side: number): number =>
    fitted +
    a.reach[side] +
    (b ? ((fitted - a.at) / (b.at - a.at)) * (b.reach[side] - a.reach[side]) : 0);
  return [end(0), end(1)];
}
