import { evidenceOfCounts } from '../keyed/evidence';
// A periodic cipher over a transposition. Letter counts give its key as if there were no transposition,
// and letter n-grams mend that once the order is known.
import { maxBy, range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Route } from '../transposition/route';
import type { InPlace, OuterSearch } from './in-place';
import { ordersOf, SCORED } from './ordering';

/** In a longer text, the counts alone leave no doubt of the key. */
const LONGEST_MENDED = 2_000;

export function transpositionInside(
  outer: InPlace,
  letters: Uint8Array,
  route: Route,
  language: Language,
): OuterSearch {
  const sample = letters.subarray(0, SCORED);
  const { period, evidence: repeats } = maxBy(
    outer.periods(letters.length).map((each) => ({
      period: each,
      evidence: outer.orderScore(letters, each)(sample),
    })),
    (each) => each.evidence,
  );

  function* run(): Generator<void, Uint8Array[], void> {
    if (repeats <= 0) return [];
    let key = outer.guessKey(letters, period, language);
    const [order] = ordersOf(route, outer.decipher(key, letters), false, language);
    if (!(order?.score > 0)) return [];
    yield;
    if (letters.length > LONGEST_MENDED) return [key];
    const sources = route.sources(order.key, letters.length, sample.length);
    const logpUnder = (trial: Uint8Array): number => {
      const plain = outer.decipher(trial, letters);
      return language.letterNgrams.runLogp(sources.length, (at) => plain[sources[at]]);
    };
    for (const column of range(period))
      key = maxBy(
        range(LATIN.length).map((letter) => key.with(column, letter)),
        logpUnder,
      );
    return [key];
  }

  return {
    evidence: repeats + evidenceOfCounts(letters),
    cost: route.cost / 4,
    goesDeeper: false,
    run,
  };
}
