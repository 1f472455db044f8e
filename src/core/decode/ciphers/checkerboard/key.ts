// A key is a square, then the five letters that name its rows, then the five that name its columns.
import { range } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import { fold, fromCodes, LATIN, letterCode, toCodes } from '../../language/alphabet';
import { readSquare } from '../squares/key';
import { CELLS, inSquare, omittedFrom, SIDE } from '../squares/square';

const WRITTEN_KEY = /^(.+?)[\s,;/]+([a-z]{5})[\s,;/]+([a-z]{5})$/;

export const keyOf = (square: Uint8Array, sides: Uint8Array): Uint8Array =>
  Uint8Array.of(...square, ...sides);
export const squareOf = (key: Uint8Array): Uint8Array => key.subarray(0, CELLS);
export const sidesOf = (key: Uint8Array): Uint8Array => key.subarray(CELLS);

export function readKey(text: string): Uint8Array {
  const [, square, rows, columns] = WRITTEN_KEY.exec(fold(text, LATIN).trim()) ?? [];
  const forms = `${quote(text)} is no key for a checkerboard. Give the square’s keyword, then five letters for its rows and five for its columns, as in “garden, black, white”.`;
  if (!square) throw new InputError(forms);
  return keyOf(readSquare(square, forms), toCodes(rows + columns));
}

export const writeKey = (square: string, sides: Uint8Array): string =>
  [square, fromCodes(sides.subarray(0, SIDE)), fromCodes(sides.subarray(SIDE))].join(', ');

const pairAt = (sides: Uint8Array, cell: number): string =>
  LATIN[sides[Math.floor(cell / SIDE)]] + LATIN[sides[SIDE + (cell % SIDE)]];

/** The cells that each pair names. A side that repeats a letter gives some pairs more than one. */
export function cellsOf(pairs: string[], sides: Uint8Array): number[][] {
  const named = range(CELLS).map((cell) => pairAt(sides, cell));
  return pairs.map((pair) => range(CELLS).filter((cell) => named[cell] === pair));
}

/** In capitals. Spaces and marks stay, and a letter that has no cell is left out. */
export function encipher(text: string, written: string): string {
  const key = readKey(written);
  const square = squareOf(key);
  return text.normalize().replace(/[a-z]/gi, (letter) => {
    const cell = square.indexOf(inSquare(letterCode(letter), omittedFrom(square)));
    return cell < 0 ? '' : pairAt(sidesOf(key), cell).toUpperCase();
  });
}
