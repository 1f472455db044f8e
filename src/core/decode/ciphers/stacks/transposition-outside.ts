// A transposition over a cipher that leaves letters in their places. The order is found blind, by a
// statistic that the inner cipher leaves alone, and is then mended by letter n-grams.
import type { Language } from '../../language/language';
import type { ScoredKey } from '../key-search';
import { blindOrders } from './blind-orders';
import type { Route } from '../transposition/route';
import type { Units } from '../transposition/units';
import type { InPlace, OuterSearch } from './in-place';
import { inOrder, lettersIn, ordersOf, SCORED, withLetters } from './ordering';

const COST = { everyKey: 0.6, beam: 2.3 };
const MENDED = 2;
/** For each letter, against a random order. A wrong order scores about −0.7 by n-grams, and the right one 0.7. */
const NEARLY = -0.3;
/** An order that is so far behind the best by n-grams, in ln p, is not handed on. */
const MARGIN = 8;

export function transpositionOutside(
  route: Route,
  units: Units,
  inner: InPlace,
  language: Language,
): OuterSearch {
  const { symbols, movesAll } = units;
  const total = symbols.length;

  /** Deciphers each letter where it stands in the ciphertext, which leaves a plain transposition to solve. */
  function mend(key: Uint8Array, period: number): ScoredKey[] {
    const ordered = inOrder(route, key, symbols, total);
    const letters = lettersIn(ordered);
    const plain = withLetters(
      ordered,
      inner.decipher(inner.guessKey(letters, period, language), letters),
    );
    const unordered = new Uint8Array(total);
    route.sources(key, total, total).forEach((at, place) => (unordered[at] = plain[place]));
    return ordersOf(route, { symbols: unordered, movesAll }, language, key);
  }

  function* run(depth: number): Generator<void, Uint8Array[], void> {
    const blind = yield* blindOrders(route, symbols, inner, language, depth);
    const mended: ScoredKey[] = [];
    for (const { key, period } of blind.slice(0, MENDED)) {
      const [first] = mend(key, period);
      // The inner key is better guessed once the order is better.
      if (first?.score > NEARLY * Math.min(total, SCORED)) mended.push(...mend(first.key, period));
      yield;
    }
    const best = Math.max(MARGIN, ...mended.map(({ score }) => score));
    const close = mended
      .filter(({ score }) => score > best - MARGIN)
      .sort((a, b) => b.score - a.score);
    return [...new Map(close.map(({ key }) => [key.join(), key])).values()].slice(0, MENDED);
  }

  return {
    variant: units.variant,
    evidence: inner.evidence(lettersIn(symbols), language),
    goesDeeper: !route.everyKey,
    cost: route.everyKey ? COST.everyKey : COST.beam,
    run,
  };
}
