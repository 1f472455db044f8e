import { range, sum } from '../../../src/core/arrays';
import { mean, type Measurement } from './measurement';

export type Direction = 'higher' | 'lower';
export type Change = 'worse' | 'same' | 'better';

/** A run judges some hundreds of figures, so each must seldom fail by chance. */
const STANDARD_ERRORS = 3;
/** Compilation and the host's caches differ between runs, which the spread within a run cannot show. */
const DRIFT_BETWEEN_RUNS = Math.log(1.3);

/** The outcomes of the texts that both shares count. A smaller sample is the start of a larger. */
export function paired(now, before): number[][] {
  const shared = range(Math.min(now.outcomes.length, before.outcomes.length)).filter(
    (i) => now.outcomes[i] !== null && before.outcomes[i] !== null,
  );
  return [now, before].map(({ outcomes }) => shared.map((i) => outcomes[i]));
}

/** Only the texts that changed count: for right or wrong, this is McNemar's test. */
function shareRiseAndNoise([now, before]: number[][]) {
  const changes = now.map((outcome, i) => outcome - before[i]);
  const error = Math.sqrt(sum(changes.map((change) => change ** 2))) / changes.length;
  return [mean(changes), STANDARD_ERRORS * error];
}

/** How far the measurement rose, and how far noise could take it, on one scale. */
function riseAndNoise(now: Measurement, before: Measurement) {
  if (now.kind === 'share' && before.kind === 'share')
    return shareRiseAndNoise(paired(now, before));
  if (now.kind === 'ratio' && before.kind === 'ratio')
    return [
      Math.log(now.value / before.value),
      Math.hypot(STANDARD_ERRORS * Math.hypot(now.logError, before.logError), DRIFT_BETWEEN_RUNS),
    ];
  if (now.kind === 'count' && before.kind === 'count')
    return [now.value - before.value, STANDARD_ERRORS * Math.sqrt(now.value + before.value)];
  if (now.kind === 'fixed' && before.kind === 'fixed')
    return [now.value - before.value, now.tolerance];
  throw new Error(`A ${now.kind} cannot be compared with a ${before.kind}.`);
}

export function compare(now: Measurement, before: Measurement, better: Direction): Change {
  const [rise, noise] = riseAndNoise(now, before);
  const gain = better === 'higher' ? rise : -rise;
  if (Math.abs(gain) <= noise + 1e-9) return 'same';
  // What could not be computed is worse, too.
  return gain > noise ? 'better' : 'worse';
}
