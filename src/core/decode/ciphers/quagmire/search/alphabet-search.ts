// The searches for the alphabets, by letter counts. The shifts of the keys that they give are yet to be found.
import { randomIndex, type Random } from '../../../../random';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { anneal } from '../../../search/anneal';
import { likeliestKeywords } from '../../../search/keywords';
import { SIZE } from '../../periodic/tableau';
import { headLength, KEYED, straightKey, tie, writeKeyed, type Type } from '../alphabets';
import { HEAD_LOGP } from '../prior';
import type { ColumnFit } from './column-fit';
import { editKeyword, type Move } from './moves';
import { KeyWalker } from './walker';

/** The walk must pass through long keywords, so it feels only so much of their prior. */
const PRIOR_WEIGHT = 0.3;

/** For a type that has one keyword: `base` under each of the best words of rank `first` up to `end`. */
export function keywordAlphabets(
  fit: ColumnFit,
  type: Type,
  lexicon: Lexicon,
  words: { first: number; end: number; count: number },
  base: Uint8Array = straightKey(0),
): Uint8Array[] {
  const key = base.slice();
  const [start] = KEYED[type];
  function under(keyword: Uint8Array): Uint8Array {
    writeKeyed(keyword, key, start);
    tie(key, type);
    return key;
  }
  return likeliestKeywords(lexicon, words, (codes, from, to) =>
    fit.of(under(codes.subarray(from, to))),
  ).map((keyword) => under(keyword).slice());
}

/** Makes a move at a random place of one of a type's keyed alphabets. */
export function moveAnywhere(key: Uint8Array, type: Type, move: Move, random: Random): void {
  const starts = KEYED[type];
  move(key, starts[randomIndex(random, starts.length)], randomIndex(random, SIZE), random);
  tie(key, type);
}

/** ln p of a key's alphabets, with no regard to words. */
export function headsLogp(key: Uint8Array, type: Type): number {
  let logp = 0;
  for (const start of KEYED[type]) logp += HEAD_LOGP[headLength(key, start)];
  return logp;
}

const CLIMB = { hot: 0.1, cold: 0.1, steps: 1_500 };

/** The best alphabet may be a letter or two from the true one, as that of "undertake" is from that of "undertaker". */
export function climbFrom(
  start: Uint8Array,
  fit: ColumnFit,
  type: Type,
  random: Random,
): Uint8Array {
  const walker = new KeyWalker(
    start,
    (key) => moveAnywhere(key, type, editKeyword, random),
    (key) => fit.of(key) + PRIOR_WEIGHT * headsLogp(key, type),
  );
  return anneal(walker, CLIMB, random);
}
