import type { Fit } from './fit';
import { heldOutResiduals } from './held-out';

/** A new error is beyond the largest of n others once in n + 1 times. */
export const rowsNeededFor = (level: number): number => Math.ceil(level / (1 - level) - 1e-9);

/**
 * How far an interval reaches to each side of a prediction, on the scale that is fitted, so as to
 * hold the share `level` of new rows. Undefined if there are too few rows to tell.
 */
export function intervalMargin(fit: Fit, lambda: number, level: number): number | undefined {
  const sizes = heldOutResiduals(fit, lambda).map(Math.abs).toSorted();
  if (sizes.length < rowsNeededFor(level)) return undefined;
  // The k-th smallest of n errors exceeds a new one with probability k / (n + 1).
  const rank = Math.min(sizes.length, level * (sizes.length + 1));
  const [below, above] = [sizes[Math.floor(rank) - 1] ?? 0, sizes[Math.ceil(rank) - 1]];
  const margin = below + (rank % 1) * (above - below);
  return Number.isFinite(margin) ? margin : undefined;
}
