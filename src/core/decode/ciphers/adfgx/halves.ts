// Each letter of the ciphertext is half of a cell's name: its row, or its column.
import { InputError } from '../../../input-error';
import { isSymbol, toCodes } from '../../language/alphabet';
import type { Message } from '../../message/message';
import type { Ciphertext } from '../ciphertext';
import { PLAIN_SPAN } from '../codes/code';
import { readLetters } from '../keyed/letters';
import { byColumns } from '../transposition/routes/columns';
import type { Board } from './board';
import { ranksOf } from './key';

export interface Halves {
  board: Board;
  message: Message;
  /** Each letter's place among the board's labels. */
  halves: Uint8Array;
}

/** Throws an InputError if the ciphertext is not in the board's labels. */
export function readHalves(board: Board, ciphertext: Ciphertext): Halves {
  const { message } = readLetters(ciphertext);
  const labels = toCodes(board.labels.toLowerCase());
  // The plaintext has no place for anything that stands among the letters.
  const isBroken = (gap: string): boolean => gap.includes(PLAIN_SPAN) || /\d/.test(gap);
  if (
    !message.symbols.every((symbol) => isSymbol(symbol) && labels.includes(symbol)) ||
    message.gaps.slice(1, -1).some(isBroken)
  )
    throw new InputError(`${board.labels} is written in those letters alone.`);
  return {
    board,
    message: { ...message, possibleSymbols: board.side },
    halves: message.symbols.map((symbol) => labels.indexOf(symbol)),
  };
}

/** The first cells of the plaintext under an order of columns. A half that is left over was padding. */
export function cellsUnder({ board, halves }: Halves, ranks: Uint8Array, most: number): Uint8Array {
  const cells = new Uint8Array(Math.min(most, halves.length >> 1));
  const sources = byColumns.sources(ranks, halves.length, 2 * cells.length);
  for (let at = 0; at < cells.length; at++)
    cells[at] = halves[sources[2 * at]] * board.side + halves[sources[2 * at + 1]];
  return cells;
}

/** The codes of the plaintext's first characters. */
export const decipher = (text: Halves, key: Uint8Array, most: number): Uint8Array =>
  cellsUnder(text, ranksOf(text.board, key), most).map((cell) => key[cell]);
