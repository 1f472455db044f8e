import { logFactorial } from '../../../arrays';
import { LATIN, toCodes } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { Candidate } from '../key-search';
import { priorOf, randomSquareLogp, writeSquare } from '../squares/prior';
import { FIVE_BY_FIVE, isLetter, spell, type Board } from './board';

/** The digits of a random square stay unknown, so only its letters count. */
export const anySquareLogp = ({ cells }: Board): number =>
  randomSquareLogp(logFactorial(cells) - logFactorial(cells - LATIN.length));

export function squarePrior(
  board: Board,
  square: Uint8Array,
  lexicon: Lexicon,
): Pick<Candidate, 'keyLogp' | 'keyword'> {
  if (board === FIVE_BY_FIVE) return priorOf(square, lexicon);
  const startsWith = (head: Uint8Array): boolean =>
    spell(board.squaresAfter(head.filter(isLetter))[0]) === spell(square);
  if (!startsWith(square)) return { keyLogp: anySquareLogp(board) };
  // With the digits last and in order, the first 25 cells are a smaller square that omits the 26th letter.
  const { keyLogp, keyword } = priorOf(square, lexicon);
  return keyword && startsWith(toCodes(keyword)) ? { keyLogp, keyword } : { keyLogp };
}

/** As its keyword if it has one, and otherwise whole. */
export const writtenSquare = (board: Board, square: Uint8Array, lexicon: Lexicon): string =>
  board === FIVE_BY_FIVE
    ? writeSquare(square, lexicon)
    : (squarePrior(board, square, lexicon).keyword ?? spell(square));
