// Letter n-grams mend the square and the order of the columns in turn.
import { uniqBy } from 'es-toolkit';
import { logFactorial, maxBy } from '../../../../arrays';
import type { Random } from '../../../../random';
import type { Language } from '../../../language/language';
import { continuation, coolingFor, type ScoredKey } from '../../../search/anneal';
import { byScore } from '../../stacks/ordering';
import { neighboursOf as ordersNear } from '../../transposition/routes/ranks';
import { isLetter, UNKNOWN_DIGIT, type Board } from '../board';
import { cellsUnder, type Halves } from '../halves';
import { keyOf, ranksOf, squareOf } from '../key';
import { annealedOrder } from './order-annealing';
import { climbed, guessSquare, keyedSquaresLike, logpUnder, neighboursOf } from './square-fit';

/** For each letter, how far below prose the n-grams of a key that is nearly right may be, and those of a solution. */
export const SHORTFALL = { nearly: 1.5, solved: 0.8 };
/** So many squares and orders go on to be scored by words, if they are near enough to the best. */
const [FINALISTS, MARGIN] = [6, 40];

/** The same cells with their halves exchanged, which repeats cannot tell apart. At an odd width they then run backwards. */
function mirrored(board: Board, key: Uint8Array): Uint8Array {
  const { side } = board;
  const [square, ranks] = [squareOf(board, key), ranksOf(board, key)];
  return keyOf(
    square.map((_, cell) => square[(cell % side) * side + Math.floor(cell / side)]),
    ranks.length % 2 === 1 ? ranks.toReversed() : ranks.map((_, column) => ranks[column ^ 1]),
  );
}

const withoutDigits = (board: Board, key: Uint8Array): Uint8Array =>
  key.map((code, at) => (at >= board.cells || isLetter(code) ? code : UNKNOWN_DIGIT));

export class Mender {
  readonly length: number;

  constructor(
    private readonly text: Halves,
    private readonly language: Language,
    private readonly random: Random,
    mostCells: number,
  ) {
    this.length = Math.min(mostCells, text.halves.length >> 1);
  }

  /** Whether a key's text is within so much of prose, for each letter. */
  reads({ score }: ScoredKey, shortfall: number): boolean {
    return score > (this.language.proseLogp - shortfall) * this.length;
  }

  /** The best key that an order of columns leads to. */
  keyFrom(ranks: Uint8Array): ScoredKey {
    const { board } = this.text;
    const guess = (order: Uint8Array): Uint8Array =>
      keyOf(guessSquare(board, this.cellsOf(order), this.language), order);
    const first = guess(ranks);
    const starts = ranks.length % 2 === 1 ? [first, mirrored(board, first)] : [first];
    const found = maxBy(
      starts.map((key) => this.reordered(key)),
      ({ score }) => score,
    );
    if (!this.reads(found, SHORTFALL.nearly)) return found;
    const better = maxBy(
      [found, this.reordered(guess(ranksOf(board, found.key)))],
      ({ score }) => score,
    );
    return this.reordered(this.polished(better.key).key);
  }

  /** The key with the best square for its order. */
  polished(key: Uint8Array): ScoredKey {
    const { board } = this.text;
    const order = ranksOf(board, key);
    const cells = this.cellsOf(order);
    const square = climbed(
      squareOf(board, key),
      (from) => neighboursOf(board, from, cells),
      (trial) => this.logp(trial, cells),
    );
    return this.scored(keyOf(square, order));
  }

  /** The key and its closest rivals, and those near it whose squares have a keyword. */
  finalists(found: ScoredKey): Uint8Array[] {
    const { board } = this.text;
    const { key } = found;
    if (!this.reads(found, SHORTFALL.nearly)) return [withoutDigits(board, key)];
    const [square, ranks] = [squareOf(board, key), ranksOf(board, key)];
    const least = found.score - MARGIN;
    const bestOf = (keys: Uint8Array[]): Uint8Array[] =>
      uniqBy(keys, String)
        .map((one) => this.scored(one))
        .filter(({ score }) => score > least)
        .sort(byScore)
        .slice(0, FINALISTS)
        .map((one) => one.key);
    const withAnySquare = [
      key,
      ...bestOf(neighboursOf(board, square, this.cellsOf(ranks)).map((near) => keyOf(near, ranks))),
      ...bestOf(Array.from(ordersNear(ranks), (near) => keyOf(square, near))),
    ];
    const withKeyword = (ranks.length % 2 === 1 ? [key] : [key, mirrored(board, key)]).flatMap(
      (own) => {
        const order = ranksOf(board, own);
        const cells = this.cellsOf(order);
        const squares = keyedSquaresLike(board, squareOf(board, own), cells, (trial) =>
          this.logp(trial, cells),
        );
        const keys = bestOf(squares.map((keyed) => keyOf(keyed, order)));
        // Words may prefer an order that starts the text elsewhere, and it must not lose for want of the keyword.
        const [best] = keys.map((keyed) => squareOf(board, keyed));
        return best
          ? [...keys, ...bestOf(Array.from(ordersNear(order), (near) => keyOf(best, near)))]
          : [];
      },
    );
    return [...withKeyword, ...withAnySquare.map((one) => withoutDigits(board, one))];
  }

  private cellsOf(ranks: Uint8Array): Uint8Array {
    return cellsUnder(this.text, ranks, this.length);
  }

  private logp(square: Uint8Array, cells: Uint8Array): number {
    return logpUnder(square, cells, this.language.letterNgrams);
  }

  private scored(key: Uint8Array): ScoredKey {
    return { key, score: this.logp(key, this.cellsOf(ranksOf(this.text.board, key))) };
  }

  /** The key with the best order for its square. */
  private reordered(key: Uint8Array): ScoredKey {
    const { board } = this.text;
    const start = ranksOf(board, key);
    const steps = start.length ** 3;
    const cycle = continuation(coolingFor(this.length, logFactorial(start.length), steps), steps);
    const scoreOf = (ranks: Uint8Array): number => this.logp(key, this.cellsOf(ranks));
    const annealed = annealedOrder(start, scoreOf, cycle, this.random).key;
    return this.scored(
      keyOf(
        squareOf(board, key),
        climbed(annealed, (from) => [...ordersNear(from)], scoreOf),
      ),
    );
  }
}
