// A transposition over a cipher that leaves letters in their places. The order is found blind, by a
// statistic that the inner cipher leaves alone, and is then mended by letter n-grams.
import type { Language } from '../../language/language';
import type { ScoredKey } from '../../search/anneal';
import { blindOrders, type BlindOrder } from './blind-orders';
import { neighboursOf } from '../transposition/ranks';
import type { Route } from '../transposition/route';
import type { Units } from '../transposition/units';
import type { InPlace, OuterSearch } from './in-place';
import {
  inOrder,
  lettersIn,
  bestOrder,
  byScore,
  ngramScore,
  SCORED,
  withLetters,
  type Symbols,
} from './ordering';

const COST = { everyKey: 0.6, beam: 2.3 };
const MENDED = 2;
/** For each letter, against a random order. A wrong order scores about −0.7 by n-grams, and the right one 0.7. */
const NEARLY = -0.3;
/** How many of the best order's neighbours are each given an inner key of their own. */
const NEIGHBOURS = 6;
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

  /** Deciphers each letter where it stands in the ciphertext, which leaves a plain transposition. */
  function deciphered(key: Uint8Array, period: number): Symbols {
    const ordered = inOrder(route, key, symbols, total);
    const letters = lettersIn(ordered);
    const plain = withLetters(
      ordered,
      inner.decipher(inner.guessKey(letters, period, language), letters),
    );
    const unordered = new Uint8Array(total);
    route.sources(key, total, total).forEach((at, place) => (unordered[at] = plain[place]));
    return { symbols: unordered, movesAll };
  }

  /** The inner key is better guessed once the order is better, and so on in turn. */
  function mend({ key, period }: BlindOrder): ScoredKey[] {
    let best = bestOrder(route, deciphered(key, period), language, key);
    if (!best || best.score < NEARLY * Math.min(total, SCORED)) return [];
    const plain = deciphered(best.key, period);
    best = bestOrder(route, plain, language, best.key) ?? best;
    // An order that only starts the text a few letters off reads almost as well, and has spoilt just those letters.
    const scoreOf = ngramScore(route, plain, language);
    const near = (route.gridOf ? [...neighboursOf(best.key)] : []).map((other) => ({
      key: other,
      score: scoreOf(other),
    }));
    return [best, ...near.sort(byScore).slice(0, NEIGHBOURS)].map((order) => ({
      key: order.key,
      score: ngramScore(route, deciphered(order.key, period), language)(order.key),
    }));
  }

  function* run(depth: number): Generator<void, Uint8Array[], void> {
    const mended: ScoredKey[] = [];
    for (const order of (yield* blindOrders(route, symbols, inner, language, depth)).slice(
      0,
      MENDED,
    )) {
      mended.push(...mend(order));
      yield;
    }
    const least = Math.max(MARGIN, ...mended.map(({ score }) => score)) - MARGIN;
    const close = mended.filter(({ score }) => score > least).sort(byScore);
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
