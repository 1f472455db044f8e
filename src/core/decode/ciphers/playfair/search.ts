import { maxBy, range } from '../../../arrays';
import type { Language } from '../../language/language';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { createRandom } from '../../../random';
import { anneal, annealing, coolingFor, type CoolingCycle } from '../../search/anneal';
import { likeliestKeywords } from '../../search/keywords';
import type { SearchContext } from '../keyed/scheme';
import { moveInKeyword, moveInSquare, swap, type Move } from './moves';
import { SquareScorer } from './scorer';
import { CELLS, inSquare, keyedSquare, LOG_SQUARES, omittedFrom, randomSquare } from './square';
import { SquareWalker } from './walker';

/** A probe tries one batch of words, and the next search tries them all. */
const WORDS_A_BATCH = 20_000;
/** Of a run among keyed squares, of one among all squares, and of the descent from a run's best square. */
const STEPS = { keyed: 50_000, free: 500_000, descent: 2_500 };
const RUNS_A_DEPTH = 2;
const LETTERS_FOR = { words: 60, keyed: 200, free: 500 };
/** A random square is not found from fewer letters. */
export const FEWEST_FOR_ANY_SQUARE = 120;
const KEPT_SQUARES = 8;

export interface Playfair {
  letters: Uint8Array;
  /** The letter that the squares lack. */
  omitted: number;
  /** Its 4-grams lead to the key more surely than longer ones. */
  quick: Language;
  readsAsProse(square: Uint8Array): boolean;
}

/** The best squares of each batch of the commonest words. */
function* bestKeywords(
  lexicon: Lexicon,
  words: number,
  scorer: SquareScorer,
  omitted: number,
): Generator<Uint8Array[]> {
  const square = new Uint8Array(CELLS);
  for (let first = 0; first < words; first += WORDS_A_BATCH)
    yield likeliestKeywords(
      lexicon,
      { first, end: first + WORDS_A_BATCH, count: KEPT_SQUARES },
      (codes, start, stop) =>
        scorer.logp(keyedSquare(codes.subarray(start, stop), omitted, square)),
    ).map((keyword) => keyedSquare(keyword, omitted));
}

/** The best few squares that are one swap away. */
const bestNeighbours = (square: Uint8Array, scorer: SquareScorer): Uint8Array[] =>
  range(CELLS)
    .flatMap((a) =>
      range(a).map((b) => {
        const key = square.slice();
        swap(key, a, b);
        return { key, score: scorer.logp(key) };
      }),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, KEPT_SQUARES)
    .map(({ key }) => key);

/** Tries words as keywords, then any letters before an alphabetical end, then any square. */
export function* search(
  { letters, omitted, quick, readsAsProse }: Playfair,
  { language: { lexicon }, depth, cribs, best }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const random = createRandom(depth, 'playfair');
  const inCells = (codes: Uint8Array): Uint8Array => codes.map((code) => inSquare(code, omitted));
  const scorerFor = (length: number): SquareScorer =>
    new SquareScorer(inCells(letters.subarray(0, length)), quick.letterNgrams, cribs.map(inCells));
  const fullScorer = scorerFor(LETTERS_FOR.free);
  const descent: CoolingCycle = { hot: 1, cold: 1, steps: STEPS.descent };

  function* run(
    start: Uint8Array,
    move: Move,
    length: number,
    steps: number,
  ): Generator<Uint8Array[]> {
    const scorer = scorerFor(length);
    const cycle = coolingFor(scorer.letters.length, LOG_SQUARES, steps);
    let record: Uint8Array | undefined;
    for (const { key } of annealing(new SquareWalker(start, scorer, move, random), cycle, random)) {
      yield key === record
        ? []
        : [key, anneal(new SquareWalker(key, fullScorer, moveInSquare, random), descent, random)];
      record = key;
    }
  }
  function* attempts(): Generator<Uint8Array[]> {
    if (best && omittedFrom(best) === omitted) yield [best];
    const words = depth === 0 ? WORDS_A_BATCH : lexicon.size;
    if (depth <= 1) yield* bestKeywords(lexicon, words, scorerFor(LETTERS_FOR.words), omitted);
    if (depth === 0) return;
    for (let i = 0; i < RUNS_A_DEPTH * (depth + 1); i++)
      yield* run(keyedSquare([], omitted), moveInKeyword, LETTERS_FOR.keyed, STEPS.keyed);
    for (let i = 0; i < RUNS_A_DEPTH * depth && letters.length >= FEWEST_FOR_ANY_SQUARE; i++)
      yield* run(randomSquare(random, omitted), moveInSquare, LETTERS_FOR.free, STEPS.free);
  }

  for (const squares of attempts()) {
    yield squares;
    const solution = squares.findLast(readsAsProse);
    if (!solution) continue;
    // A square with a few cells wrong already reads as prose, so the walk goes on a little.
    const nearby = [solution];
    for (const found of run(solution, moveInSquare, LETTERS_FOR.free, STEPS.keyed)) {
      nearby.push(...found);
      yield found;
    }
    // Words may yet put a rare letter right.
    return yield bestNeighbours(
      maxBy(nearby, (square) => fullScorer.logp(square)),
      fullScorer,
    );
  }
}
