import { letterFitsOf } from '../keyed/letter-fits';
// A periodic cipher over a transposition. Letter counts give its key as if there were no transposition,
// and letter n-grams mend that once the order is known.
import { maxBy, range, sum } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Route } from '../transposition/routes/route';
import type { InPlace, OuterSearch } from './in-place';
import { largestShape, bestOrders, SCORED } from './ordering';

/** In a longer text, the counts alone leave no doubt of the key. */
const LONGEST_MENDED = 2_000;

export function transpositionInside(
  outer: InPlace,
  letters: Uint8Array,
  route: Route,
  language: Language,
): OuterSearch {
  const sample = letters.subarray(0, SCORED);

  /** ln of how much likelier the letters are under the key than even ones, less what the key costs. */
  function fitOf(key: Uint8Array): number {
    const fits = letterFitsOf(language.letterShares);
    return (
      sum(Array.from(outer.decipher(key, sample), (letter) => fits[letter])) -
      key.length * Math.log(LATIN.length)
    );
  }

  function* run(): Generator<void, Uint8Array[], void> {
    const periods = outer.blindTest.periods(largestShape(letters.length, 1));
    let key = maxBy(
      periods.map((period) => outer.guessKey(sample, period, language)),
      fitOf,
    );
    // One shift throughout is a simple substitution.
    if (fitOf(key) <= 0 || new Set(key).size === 1) return [];
    const [order] = bestOrders(
      route,
      { symbols: outer.decipher(key, letters), movesAll: false },
      language,
    );
    if (!order || order.score <= 0) return [];
    yield;
    if (letters.length > LONGEST_MENDED) return [key];
    const sources = route.sources(order.key, letters.length, sample.length);
    const logpUnder = (trial: Uint8Array): number => {
      const plain = outer.decipher(trial, letters);
      return language.letterNgrams.runLogp(sources.length, (at) => plain[sources[at]]);
    };
    for (const column of range(key.length))
      key = maxBy(
        range(LATIN.length).map((letter) => key.with(column, letter)),
        logpUnder,
      );
    return [key];
  }

  return { cost: route.cost / 2, goesDeeper: false, run };
}
