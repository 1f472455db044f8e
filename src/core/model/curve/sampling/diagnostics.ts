// Split R̂ and effective sample size on rank-normalized draws (Vehtari, Gelman, Simpson, Carpenter and Bürkner, 2021).
import { quantile, range, sum } from '../../../arrays';

const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

/** Tukey's lambda approximation, which is close enough for ranks. */
const normalQuantile = (share: number): number => 4.91 * (share ** 0.14 - (1 - share) ** 0.14);

/** The halves of the chains, with each value replaced by the normal score of its rank. */
function normalized(all: Float64Array, halves: number): Float64Array[] {
  const order = Int32Array.from(all.keys()).sort((a, b) => all[a] - all[b]);
  const scores = new Float64Array(all.length);
  for (let from = 0, to = 1; from < all.length; to++) {
    if (to < all.length && all[order[to]] === all[order[from]]) continue;
    const score = normalQuantile((from + to) / 2 / all.length);
    for (; from < to; from++) scores[order[from]] = score;
  }
  const length = all.length / halves;
  return range(halves).map((half) => scores.subarray(half * length, (half + 1) * length));
}

function diagnose(halves: Float64Array[]): { rHat: number; ess(): number } {
  const [{ length }] = halves;
  const means = halves.map(mean);
  const covariance = (lag: number): number =>
    mean(
      halves.map((half, h) => {
        let total = 0;
        for (let i = lag; i < length; i++)
          total += (half[i] - means[h]) * (half[i - lag] - means[h]);
        return total / (length - 1);
      }),
    );
  const within = covariance(0);
  const between = sum(means.map((one) => (one - mean(means)) ** 2)) / (halves.length - 1);
  const pooled = (within * (length - 1)) / length + between;
  const correlation = (lag: number): number => 1 - (within - covariance(lag)) / pooled;
  return {
    rHat: Math.sqrt(pooled / within),
    // Geyer's initial monotone sequence of pairs of lags.
    ess(): number {
      let time = -1;
      for (let lag = 0, pair = Infinity; lag + 1 < length; lag += 2) {
        pair = Math.min(pair, correlation(lag) + correlation(lag + 1));
        if (!(pair > 0)) break;
        time += 2 * pair;
      }
      return (halves.length * length) / Math.max(time, 1);
    },
  };
}

/** `all` holds the chains end to end, each of one even length. */
export function agreementOf(all: Float64Array, chains: number): { rHat: number; ess: number } {
  const median = quantile(all.toSorted(), 0.5);
  const [bulk, folded] = [all, all.map((value) => Math.abs(value - median))].map((values) =>
    diagnose(normalized(values, 2 * chains)),
  );
  return { rHat: Math.max(bulk.rHat, folded.rHat), ess: bulk.ess() };
}
