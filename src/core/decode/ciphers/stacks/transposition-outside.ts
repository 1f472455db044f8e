// A transposition over a cipher that leaves letters in their places. The order is found blind, by a
// statistic that the inner cipher leaves alone, and is then mended by letter n-grams.
import { uniqBy } from 'es-toolkit';
import type { Language } from '../../language/language';
import { backwardLanguage } from '../../language/model/backward-model';
import { plaintextScorer } from '../../language/plaintext';
import type { ScoredKey } from '../../search/anneal';
import { blindOrders, type BlindOrder } from './blind-orders';
import { neighboursOf } from '../transposition/routes/ranks';
import type { Route } from '../transposition/routes/route';
import type { Units } from '../transposition/units';
import type { InPlace, OuterSearch } from './in-place';
import {
  inOrder,
  lettersIn,
  bestOrders,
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
/** How many of the best orders are each given an inner key of their own, and how many are handed on. */
const [RIVALS, HANDED_ON] = [8, 3];
/** An order that is so far behind the best by words, in ln p, is not handed on. */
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
  function mend({ key, period }: BlindOrder, isBackward: boolean): ScoredKey[] {
    const model = isBackward ? backwardLanguage(language) : language;
    const [first] = bestOrders(route, deciphered(key, period), model, key);
    if (!first || first.score < NEARLY * Math.min(total, SCORED)) return [];
    const plain = deciphered(first.key, period);
    const orders = bestOrders(route, plain, model, first.key);
    const scoreOf = ngramScore(route, plain, model);
    const near = (route.gridsOf ? [...neighboursOf(orders[0].key)] : []).map((other) => ({
      key: other,
      score: scoreOf(other),
    }));
    return uniqBy([...orders, ...near].sort(byScore), (order) => order.key.join())
      .slice(0, RIVALS)
      .flatMap(({ key: order }) => {
        const own = deciphered(order, period);
        return ngramScore(route, own, model)(order) > 0
          ? { key: order, score: byWords(order, own, isBackward) }
          : [];
      });
  }

  /** An order that starts the text a few letters off has all the right n-grams, so words must judge its ends. */
  function byWords(key: Uint8Array, plain: Symbols, isBackward: boolean): number {
    const letters = lettersIn(inOrder(route, key, plain.symbols, SCORED));
    const gaps = Array<string>(letters.length + 1).fill('');
    const layout = { capitals: new Uint8Array(letters.length), gaps };
    return (
      plaintextScorer(language, layout, 'none')(isBackward ? letters.toReversed() : letters) +
      route.keyLogp(key)
    );
  }

  function* run(depth: number): Generator<void, Uint8Array[], void> {
    const mended: ScoredKey[] = [];
    const orders = (yield* blindOrders(route, symbols, inner, language, depth)).slice(0, MENDED);
    for (const order of orders) {
      mended.push(...mend(order, false));
      yield;
    }
    // An order that the blind test is sure of, and that does not read, may give a text that runs backwards.
    if (mended.length === 0 && orders[0]?.score > 0) mended.push(...mend(orders[0], true));
    const least = Math.max(...mended.map(({ score }) => score)) - MARGIN;
    const close = mended.filter(({ score }) => score > least).sort(byScore);
    return [...new Map(close.map(({ key }) => [key.join(), key])).values()].slice(0, HANDED_ON);
  }

  return {
    variant: units.variant,
    evidence: inner.evidence(lettersIn(symbols), language),
    goesDeeper: !route.everyKey,
    cost: route.everyKey ? COST.everyKey : COST.beam,
    run,
  };
}
