import { cached } from '../../../cached';
import { countEach, sum } from '../../../arrays';
import { isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { evidenceOfCounts, MOST_WEIGHED } from '../keyed/evidence';
import { letterFitsOf } from '../keyed/letter-fits';

const descending = (values: Iterable<number>): number[] => [...values].sort((a, b) => b - a);

const countsOf = cached((symbols: Uint8Array) =>
  descending(countEach(symbols.filter(isSymbol)).values()),
);

/** Uneven counts speak for a substitution, but no more than they would under the key that suits them best. */
export function evidenceIn(symbols: Uint8Array, { letterShares }: Language): number {
  const fits = descending(letterFitsOf(letterShares));
  const counts = countsOf(symbols);
  const underBestKey = sum(counts.map((count, rank) => count * (fits[rank] ?? 0)));
  return Math.min(
    evidenceOfCounts(symbols),
    underBestKey * Math.min(1, MOST_WEIGHED / symbols.length),
  );
}
