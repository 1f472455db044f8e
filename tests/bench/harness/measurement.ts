import { quantile, range, sum } from '../../../src/core/arrays';
import { createRandom, randomIndex } from '../../../src/core/random';

/** A value, with what is needed to tell its noise. It is plain data, and is recorded as it is. */
export type Measurement = { value: number } & (
  | { kind: 'share'; outcomes: (number | null)[] }
  | { kind: 'ratio'; logError: number }
  | { kind: 'count' }
  | { kind: 'fixed'; tolerance: number }
);

const RESAMPLES = 400;

export const mean = (values: number[]) => sum(values) / values.length;

export const median = (values: number[]) =>
  quantile(
    values.toSorted((a, b) => a - b),
    0.5,
  );

function variance(values: number[]) {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}

/**
 * In per cent. Each outcome, from 0 to 1, is of one text, and the texts come in a fixed order.
 * `null` holds the place of a text that does not count.
 */
export function share(outcomes: (number | boolean | null)[]): Measurement {
  const numbers = outcomes.map((outcome) => (outcome === null ? null : Number(outcome)));
  const counted = numbers.filter((outcome) => outcome !== null);
  return { kind: 'share', value: 100 * mean(counted), outcomes: numbers };
}

/** The ratio of two medians, over the same rounds or texts. Resampling the pairs gives its spread. */
export function ratio(ours: number[], baseline: number[]): Measurement {
  if (ours.length !== baseline.length) throw new Error('A ratio needs a baseline for each value.');
  const over = (pairs: number[]) =>
    median(pairs.map((i) => ours[i])) / median(pairs.map((i) => baseline[i]));
  const random = createRandom(1, 'resample');
  const resampled = range(RESAMPLES).map(() =>
    Math.log(over(ours.map(() => randomIndex(random, ours.length)))),
  );
  return {
    kind: 'ratio',
    value: over(range(ours.length)),
    logError: Math.sqrt(variance(resampled)),
  };
}

/** The same, against one figure, such as the median that a peer gives for itself. */
export const ratioTo = (ours: number[], figure: number) =>
  ratio(
    ours,
    ours.map(() => figure),
  );

/** Of events that come by chance, such as long tasks. */
export const count = (value: number): Measurement => ({ kind: 'count', value });

/** What the same code gives again, to within `tolerance`: evaluations, digits, bytes. */
export const fixed = (value: number, tolerance = 0): Measurement => ({
  kind: 'fixed',
  value,
  tolerance,
});

/** A peak depends on when garbage is collected, so it is allowed a quarter of itself. */
export const peakMemory = (megabytes: number) => fixed(megabytes, megabytes / 4);
