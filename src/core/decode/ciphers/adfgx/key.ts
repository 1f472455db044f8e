// A key is a square, and then each column's rank.
import { shuffle, type Random } from '../../../random';
import { fold, LATIN } from '../../language/alphabet';
import { partsOf } from '../squares/key';
import { byColumns } from '../transposition/routes/columns';
import { codesIn, type Board } from './board';

export const squareOf = ({ cells }: Board, key: Uint8Array): Uint8Array => key.subarray(0, cells);
export const ranksOf = ({ cells }: Board, key: Uint8Array): Uint8Array => key.subarray(cells);

export function keyOf(square: ArrayLike<number>, ranks: Uint8Array): Uint8Array {
  const key = new Uint8Array(square.length + ranks.length);
  key.set(square);
  key.set(ranks, square.length);
  return key;
}

export const formsOf = ({ cells }: Board): string =>
  `the square’s keyword or its ${cells} cells, then a comma and the columns’ keyword or order, as in “garden, oak”`;

export function readKey(board: Board, text: string): Uint8Array {
  const forms = `An ${board.labels} key is ${formsOf(board)}.`;
  const [square, columns] = partsOf(text, forms);
  return keyOf(board.readSquare(square, forms), byColumns.readKey(columns.trim()));
}

export const randomKey = (board: Board, width: number, random: Random): Uint8Array =>
  keyOf(
    shuffle(random, Uint8Array.from(board.codes.slice(0, board.cells))),
    byColumns.randomKey(width, random),
  );

/** In groups of five. A character that has no cell is left out. */
export function encipher(board: Board, text: string, written: string): string {
  const { labels, side } = board;
  const key = readKey(board, written);
  const square = squareOf(board, key);
  const halves = codesIn(fold(text, LATIN).replace(/[^a-z\d]/g, ''))
    .map((code) => board.cellOf(square, code))
    .flatMap((cell) => (cell < 0 ? [] : [labels[Math.floor(cell / side)], labels[cell % side]]));
  const moved = [...halves];
  byColumns
    .sources(ranksOf(board, key), halves.length, halves.length)
    .forEach((at, place) => (moved[at] = halves[place]));
  return moved.join('').replace(/.{5}(?=.)/g, '$& ');
}
