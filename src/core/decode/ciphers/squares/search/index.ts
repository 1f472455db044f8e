import { maxBy, range } from '../../../../arrays';
import { createRandom } from '../../../../random';
import type { Language } from '../../../language/language';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { anneal, annealing, coolingFor, type CoolingCycle } from '../../../search/anneal';
import type { SearchContext } from '../../keyed/scheme';
import { asInSquare, type SquareKeys } from '../decoder';
import { omittedFrom } from '../square';
import { moveInKeyword, moveInSquare, shuffled, type Move } from './moves';
import { bestNeighbours, bestOf, KEPT_KEYS, underKeywords, withBestChoices } from './nearby';
import { LETTERS_FOR, runsAt, STEPS, WORDS_A_BATCH, type FreeSearch } from './plan';
import { SquareScorer, tableOf, withCribs } from './scorer';
import { SquareWalker } from './walker';

const DESCENT: CoolingCycle = { hot: 1, cold: 1, steps: STEPS.descent };
/** In ln p by 4-grams. A keyword that reads so much worse than a solution is no rival to it. */
const CLOSE = 20;
/** A quick fit may be wrong in places, so this many keys of a batch have their choices made again. */
const REFITTED_KEYS = 100;

/** What a kind of cipher tells the search. */
export interface Searchable extends SquareKeys {
  free: FreeSearch;
  /** A key with alphabetical squares for each period that is worth a search, likeliest first. */
  startsFor(omitted: number): Uint8Array[];
  /** Where keywords can be judged one by one: a better start, from the words of rank up to `end`. */
  guess?(
    start: Uint8Array,
    words: { lexicon: Lexicon; end: number },
    logpOf: (key: Uint8Array) => number,
  ): Uint8Array;
  /** Quickly makes the choices after the squares that suit the squares. */
  fit?(key: Uint8Array): void;
  /** The 4-gram costs of the plaintext as it is enciphered, given those of prose. */
  costsFrom?(table: Int8Array): Int8Array;
}

interface Text {
  letters: number;
  /** The letter that the squares lack. */
  omitted: number;
  /** Its 4-grams lead to the key more surely than longer ones. */
  quick: Language;
  /** A quick test that every key which reads as prose passes. */
  isPromising(key: Uint8Array): boolean;
  readsAsProse(key: Uint8Array, cribs: Uint8Array[]): boolean;
}

/** Tries words as keywords, then any letters before an alphabetical end, then any square. */
export function* search(
  kind: Searchable,
  { letters, omitted, quick, isPromising, readsAsProse }: Text,
  { language: { lexicon }, depth, cribs, best }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const random = createRandom(depth, 'squares');
  const starts = kind.startsFor(omitted);
  const prose = tableOf(quick.letterNgrams);
  const table = withCribs(
    kind.costsFrom?.(prose) ?? prose,
    cribs.map((crib) => asInSquare(crib, starts[0])),
  );
  function scorerFor(like: Uint8Array, most: number): SquareScorer {
    const length = Math.min(letters, most * kind.squares);
    return new SquareScorer(kind.decoderFor(like, length), length, table);
  }

  /** Each square in turn is tried under each word. The best key so far gives the others. */
  function* keywords(start: Uint8Array, words: number): Generator<Uint8Array[]> {
    const scorer = scorerFor(start, LETTERS_FOR.words);
    function logpOf(trial: Uint8Array): number {
      kind.fit?.(trial);
      return scorer.logp(trial);
    }
    const count = kind.fit ? REFITTED_KEYS : KEPT_KEYS;
    let key = maxBy([start, kind.guess?.(start, { lexicon, end: words }, logpOf) ?? start], (one) =>
      scorer.logp(one),
    );
    for (let first = 0; first < words; first += WORDS_A_BATCH)
      for (const index of range(kind.squares)) {
        const batch = { lexicon, first, end: first + WORDS_A_BATCH, count };
        const keys = underKeywords(key, index, batch, logpOf);
        const found = kind.fit
          ? bestOf(
              keys.map((one) => withBestChoices(one, kind, scorer)),
              scorer,
            )
          : keys;
        key = maxBy([key, ...found], (one) => scorer.logp(one));
        yield found;
      }
  }

  function* run(
    start: Uint8Array,
    move: Move,
    length: number,
    steps: number,
  ): Generator<Uint8Array[]> {
    const [scorer, fullScorer] = [length, LETTERS_FOR.free].map((most) => scorerFor(start, most));
    const walker = new SquareWalker(start, kind, scorer, move, random);
    const descend = (key: Uint8Array): Uint8Array =>
      anneal(new SquareWalker(key, kind, fullScorer, moveInSquare, random), DESCENT, random);
    let record: Uint8Array | undefined;
    const cycle = coolingFor(scorer.length, kind.logKeys, steps);
    for (const { key } of annealing(walker, cycle, random)) {
      yield key === record ? [] : [key, descend(key)];
      record = key;
    }
  }

  function* attempts(): Generator<Uint8Array[]> {
    if (best && omittedFrom(best) === omitted) yield [best];
    const words = depth === 0 ? WORDS_A_BATCH : lexicon.size;
    for (const start of [starts.slice(0, 1), starts, [], []][depth]) yield* keywords(start, words);
    const runs = runsAt(depth, letters, kind.free);
    // Each deeper search takes in one more period.
    const startOf = (i: number): Uint8Array => starts[i % Math.min(depth, starts.length)];
    for (const i of range(runs.keyed))
      yield* run(startOf(i), moveInKeyword, LETTERS_FOR.keyed, STEPS.keyed);
    for (const i of range(runs.free)) {
      const start = shuffled(startOf(i), kind, random);
      yield* run(start, moveInSquare, LETTERS_FOR.free, kind.free.steps);
    }
  }

  /** A key with a few cells wrong already reads as prose, so the search goes on a little. */
  function* polish(solution: Uint8Array): Generator<Uint8Array[]> {
    const scorer = scorerFor(solution, LETTERS_FOR.free);
    const nearby = [solution];
    for (const found of run(solution, moveInSquare, LETTERS_FOR.free, STEPS.keyed)) {
      nearby.push(...found);
      yield found;
    }
    const likeliest = maxBy(nearby, (key) => scorer.logp(key));
    // Words may yet put a rare letter right.
    yield bestNeighbours(likeliest, kind, scorer);
    if (depth > 1) return;
    for (const found of keywords(solution, lexicon.size))
      yield found.filter((key) => scorer.logp(key) > scorer.logp(solution) - CLOSE);
  }

  let hasYielded = false;
  for (const keys of attempts()) {
    // Scoring by words takes longer than finding a key, and a search must report at least one.
    const promising = keys.filter(isPromising);
    yield promising.length > 0 || hasYielded ? promising : keys.slice(0, 1);
    hasYielded = true;
    const solution = promising.findLast((key) => readsAsProse(key, cribs));
    if (solution) return yield* polish(solution);
  }
}
