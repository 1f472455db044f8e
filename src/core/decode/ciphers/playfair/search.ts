import { maxBy, range } from '../../../arrays';
import type { Language } from '../../language/language';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { createRandom, randomIndex, shuffle, type Random } from '../../../random';
import type { SearchContext } from '../keyed/scheme';
import { moveInKeyword, moveInSquare, swap, type Move } from './moves';
import { SquareScorer } from './scorer';
import { CELLS, keyedSquare } from './square';

/** At each depth: how many words are tried, and how many runs are made among keyed squares and among all. */
const EFFORTS = [
  { words: 20_000, keyedRuns: 0, freeRuns: 0 },
  { words: Infinity, keyedRuns: 4, freeRuns: 2 },
  { words: 0, keyedRuns: 6, freeRuns: 4 },
  { words: 0, keyedRuns: 8, freeRuns: 6 },
];
/** A run is made of rounds, with a pause after each. */
const ROUND = 25_000;
const ROUNDS = { keyed: 2, free: 20, last: 3 };
const LETTERS_FOR = { words: 60, keyed: 200, free: 500 };
/** A random square is not found from fewer letters. */
export const FEWEST_FOR_ANY_SQUARE = 120;
const KEPT_SQUARES = 8;

/** Chosen on WordNet's example sentences. */
const temperatureFor = (letters: number): number => 2.3 + letters / 50;

export const randomSquare = (random: Random): Uint8Array => shuffle(random, keyedSquare([]));

export interface Playfair {
  letters: Uint8Array;
  /** Its 4-grams lead to the key more surely than longer ones. */
  quick: Language;
  readsAsProse(square: Uint8Array): boolean;
}

/** The best few of so many squares, best first. `squareAt` may reuse one array. */
function bestOf(
  count: number,
  squareAt: (i: number) => Uint8Array,
  scorer: SquareScorer,
): Uint8Array[] {
  let best: { square: Uint8Array; logp: number }[] = [];
  for (let i = 0; i < count; i++) {
    const square = squareAt(i);
    const logp = scorer.logp(square);
    if (best.length === KEPT_SQUARES && logp <= best[KEPT_SQUARES - 1].logp) continue;
    best = [...best, { square: square.slice(), logp }]
      .toSorted((a, b) => b.logp - a.logp)
      .slice(0, KEPT_SQUARES);
  }
  return best.map(({ square }) => square);
}

/** The best squares of each batch of the commonest words. */
function* bestKeywords(
  lexicon: Lexicon,
  most: number,
  scorer: SquareScorer,
): Generator<Uint8Array[]> {
  const square = new Uint8Array(CELLS);
  const words = Math.min(most, lexicon.size);
  for (let first = 0; first < words; first += ROUND) {
    const squareAt = (i: number): Uint8Array => keyedSquare(lexicon.codesOf(first + i), square);
    yield bestOf(Math.min(ROUND, words - first), squareAt, scorer);
  }
}

const SWAPS = range(CELLS).flatMap((a) => range(a).map((b) => [a, b]));

function bestNeighbours(square: Uint8Array, scorer: SquareScorer): Uint8Array[] {
  function swapped(i: number): Uint8Array {
    const neighbour = square.slice();
    swap(neighbour, SWAPS[i][0], SWAPS[i][1]);
    return neighbour;
  }
  return bestOf(SWAPS.length, swapped, scorer);
}

/** Metropolis steps, which change `square`. Gives the best square that they met. */
function walk(
  square: Uint8Array,
  { scorer, move, random }: { scorer: SquareScorer; move: Move; random: Random },
  temperature: number,
  steps: number,
): { square: Uint8Array; logp: number } {
  const best = { square: square.slice(), logp: scorer.logp(square) };
  const proposal = square.slice();
  let { logp } = best;
  scorer.accept();
  for (let step = 0; step < steps; step++) {
    for (let cell = 0; cell < CELLS; cell++) proposal[cell] = square[cell];
    move(proposal, randomIndex(random, CELLS), random);
    const proposed = scorer.logp(proposal, -temperature * Math.log(1 - random()));
    if (proposed === -Infinity) continue;
    logp = proposed;
    scorer.accept();
    square.set(proposal);
    if (logp <= best.logp) continue;
    best.logp = logp;
    best.square.set(square);
  }
  return best;
}

/** Tries words as keywords, then any letters before an alphabetical end, then any square. */
export function* search(
  { letters, quick, readsAsProse }: Playfair,
  { language, depth, cribs, best }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const { words, keyedRuns, freeRuns } = EFFORTS[depth];
  const random = createRandom(depth, 'playfair');
  const scorerFor = (length: number): SquareScorer =>
    new SquareScorer(letters.subarray(0, length), quick.letterNgrams, cribs);
  const fullScorer = scorerFor(LETTERS_FOR.free);

  function* run(
    square: Uint8Array,
    scorer: SquareScorer,
    move: Move,
    rounds: number,
  ): Generator<Uint8Array[]> {
    const temperature = temperatureFor(scorer.letters.length);
    let record = -Infinity;
    for (let round = 0; round < rounds; round++) {
      const found = walk(square, { scorer, move, random }, temperature, ROUND);
      const cold = { scorer: fullScorer, move: moveInSquare, random };
      yield found.logp > record
        ? [found.square.slice(), walk(found.square, cold, 1, ROUND / 10).square]
        : [];
      record = Math.max(record, found.logp);
    }
  }
  function* attempts(): Generator<Uint8Array[]> {
    if (best) yield [best];
    yield* bestKeywords(language.lexicon, words, scorerFor(LETTERS_FOR.words));
    for (let i = 0; i < keyedRuns; i++)
      yield* run(keyedSquare([]), scorerFor(LETTERS_FOR.keyed), moveInKeyword, ROUNDS.keyed);
    for (let i = 0; i < freeRuns && letters.length >= FEWEST_FOR_ANY_SQUARE; i++)
      yield* run(randomSquare(random), fullScorer, moveInSquare, ROUNDS.free);
  }

  for (const squares of attempts()) {
    yield squares;
    const solution = squares.findLast(readsAsProse);
    if (!solution) continue;
    // A square with a few cells wrong already reads as prose, so the walk goes on a little.
    const nearby = [solution];
    for (const found of run(solution.slice(), fullScorer, moveInSquare, ROUNDS.last)) {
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
