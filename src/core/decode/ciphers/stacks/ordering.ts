// What both kinds of stack do to a text: move its symbols, and decipher those that are letters.
import { cached } from '../../../cached';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { ScoredKey } from '../../search/anneal';
import { neighboursOf } from '../transposition/routes/ranks';
import type { Route } from '../transposition/routes/route';
import { searchRoute } from '../transposition/search';
import type { Units } from '../transposition/units';
import { SequenceScorer } from '../transposition/search/sequence-scorer';

export type Symbols = Pick<Units, 'symbols' | 'movesAll'>;

/** How much of a long text is judged. */
export const SCORED = 500;
/** By depth: the widest grid, and the longest period. */
const LARGEST_SHAPES = [12, 20];
/** With fewer letters in a column or under a letter of the key, their counts say too little. */
const FEWEST_ROWS = 20;

export const largestShape = (letters: number, depth: number): number =>
  Math.min(LARGEST_SHAPES[depth], Math.floor(letters / FEWEST_ROWS));

/** The first symbols, as a key puts them in order. */
export function inOrder(
  route: Route,
  key: Uint8Array,
  symbols: Uint8Array,
  most: number,
): Uint8Array {
  const ordered = new Uint8Array(Math.min(most, symbols.length));
  const sources = route.sources(key, symbols.length, ordered.length);
  for (let at = 0; at < ordered.length; at++) ordered[at] = symbols[sources[at]];
  return ordered;
}

export const byScore = (a: ScoredKey, b: ScoredKey): number => b.score - a.score;

const isLetter = (symbol: number): boolean => symbol < LATIN.length;

export const lettersIn = cached((symbols: Uint8Array): Uint8Array => symbols.filter(isLetter));

/** The symbols with other letters, in order, in the places of their own. */
export function withLetters(symbols: Uint8Array, letters: Uint8Array): Uint8Array {
  let next = 0;
  return symbols.map((symbol) => (isLetter(symbol) ? letters[next++] : symbol));
}

/** Steepest ascent, if the key is an order of columns. */
export function climbed(
  route: Route,
  start: Uint8Array,
  scoreOf: (key: Uint8Array) => number,
): ScoredKey {
  let best = { key: start, score: scoreOf(start) };
  for (let from; route.gridsOf && from !== best;) {
    from = best;
    for (const key of neighboursOf(from.key)) {
      const score = scoreOf(key);
      if (score > best.score) best = { key, score };
    }
  }
  return best;
}

/** ln of how much likelier the text is under a key than the same symbols at random, with the key's prior. */
export function ngramScore(
  route: Route,
  { symbols, movesAll }: Symbols,
  language: Language,
): (key: Uint8Array) => number {
  const scorer = new SequenceScorer(language, movesAll, []);
  const scored = Math.min(SCORED, symbols.length);
  return (key) =>
    scorer.scoreAt(symbols, route.sources(key, symbols.length, scored)) + route.keyLogp(key);
}

/** The route's best keys, best first, for symbols that are plain but out of order. A `guess` is improved as well. */
export function bestOrders(
  route: Route,
  plain: Symbols,
  language: Language,
  guess?: Uint8Array,
): ScoredKey[] {
  const scoreOf = ngramScore(route, plain, language);
  const found = [
    ...searchRoute(route, plain, false, { language, depth: 1, cribs: [], best: undefined }),
  ].flat();
  const all = [
    ...found.map((key) => ({ key, score: scoreOf(key) })),
    ...(guess ? [climbed(route, guess, scoreOf)] : []),
  ];
  return all.sort(byScore);
}
