// With the columns in order, what is left is a simple substitution of the cells.
import { commonestFirst, maxBy, range } from '../../../../arrays';
import { LATIN, OPEN } from '../../../language/alphabet';
import type { Language } from '../../../language/language';
import type { LetterModel } from '../../../language/model/letter-model';
import { inPlace } from '../../substitution/in-place';
import { LONGEST_HEAD } from '../../squares/square';
import { isLetter, type Board } from '../board';

/** Of a digit that starts a number, and of one that goes on with it. The first is below that of a rare letter. */
const DIGIT_LOGP = { first: -10, further: -4 };

/** A cell that is used less often is rare, and a keyword has only a few such. */
const [FEWEST_IF_COMMON, MOST_RARE] = [3, 3];

export function logpUnder(square: Uint8Array, cells: Uint8Array, model: LetterModel): number {
  let [context, logp, isInNumber] = [model.emptyContext, 0, false];
  for (let at = 0; at < cells.length; at++) {
    const code = square[cells[at]];
    if (isLetter(code)) logp += model.logp(context, code);
    else logp += isInNumber ? DIGIT_LOGP.further : DIGIT_LOGP.first;
    isInNumber = !isLetter(code);
    context = isInNumber ? model.emptyContext : model.extend(context, code);
  }
  return logp;
}

/** A first guess, in which the commonest cells are letters. The cells may run backwards. */
export function guessSquare(board: Board, cells: Uint8Array, language: Language): Uint8Array {
  const lettered = commonestFirst(cells).slice(0, LATIN.length);
  const symbols = cells.map((cell) => (lettered.includes(cell) ? lettered.indexOf(cell) : OPEN));
  const letters = inPlace.guessKey(symbols, 1, language).subarray(0, lettered.length);
  const spare = board.codes.filter((code) => !letters.includes(code));
  let next = 0;
  return Uint8Array.from(
    range(board.cells),
    (cell) => letters[lettered.indexOf(cell)] ?? spare[next++],
  );
}

/** Each square in which a cell of the text has another character. */
export const neighboursOf = (board: Board, square: Uint8Array, cells: Uint8Array): Uint8Array[] =>
  [...new Set(cells)].flatMap((cell) =>
    board.codes
      .filter(
        (code) =>
          code < square[cell] || (code > square[cell] && !cells.includes(square.indexOf(code))),
      )
      .filter((code) => isLetter(code) || isLetter(square[cell]))
      .map((code) =>
        square.map((own) => (own === code ? square[cell] : own)).fill(code, cell, cell + 1),
      ),
  );

/** Steepest ascent. */
export function climbed(
  start: Uint8Array,
  neighbours: (square: Uint8Array) => Uint8Array[],
  scoreOf: (square: Uint8Array) => number,
): Uint8Array {
  const best = maxBy([start, ...neighbours(start)], scoreOf);
  return best === start ? start : climbed(best, neighbours, scoreOf);
}

/**
 * For each length of keyword, the squares that start as this one does and end in order. A rare letter of the
 * keyword may be wrong, or missing from the text, so each such one is chosen again.
 */
export function keyedSquaresLike(
  board: Board,
  square: Uint8Array,
  cells: Uint8Array,
  scoreOf: (square: Uint8Array) => number,
): Uint8Array[] {
  const common = new Set(commonestFirst(cells, FEWEST_IF_COMMON));
  return range(LONGEST_HEAD + 1).flatMap((length) => {
    const rare = range(length).filter((cell) => !common.has(cell) || !isLetter(square[cell]));
    const squaresAfter = (head: Uint8Array): Uint8Array[] =>
      board.squaresAfter(head.filter(isLetter));
    if (rare.length > MOST_RARE) return [];
    return squaresAfter(
      climbed(
        square.slice(0, length),
        (head) =>
          rare.flatMap((cell) => range(LATIN.length).map((letter) => head.with(cell, letter))),
        (head) => scoreOf(squaresAfter(head)[0]),
      ),
    );
  });
}
