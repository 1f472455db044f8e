// The checkerboards of ADFGX and ADFGVX. A square is the code of each cell's character, row by row.
import { range } from '../../../arrays';
import { InputError } from '../../../input-error';
import { fold, LATIN } from '../../language/alphabet';
import { readSquare } from '../squares/key';
import { inSquare, J, keyedSquare, lacksJ, omittedFrom, Q } from '../squares/square';

/** By code. The last stands for any digit: without a keyword, nothing tells one digit from another. */
export const CHARACTERS = `${LATIN}0123456789#`;
export const UNKNOWN_DIGIT = CHARACTERS.length - 1;

export const isLetter = (code: number): boolean => code < LATIN.length;

export const spell = (codes: ArrayLike<number>): string =>
  Array.from(codes, (code) => CHARACTERS[code]).join('');

export const codesIn = (text: string): number[] =>
  Array.from(text, (character) => CHARACTERS.indexOf(character));

export interface Board {
  /** The names of its rows and of its columns, and so the cipher's. */
  labels: string;
  side: number;
  cells: number;
  /** The codes that a square may hold. It takes the first of them unless the text needs another. */
  codes: number[];
  /** The squares that start with some letters, the usual one first. */
  squaresAfter(head: Uint8Array): Uint8Array[];
  /** `forms` is a sentence that says what the cipher's keys look like. */
  readSquare(text: string, forms: string): Uint8Array;
  /** −1 if the square has none for this code. */
  cellOf(square: Uint8Array, code: number): number;
  lacksJ(square: Uint8Array): boolean;
}

export const FIVE_BY_FIVE: Board = {
  labels: 'ADFGX',
  side: 5,
  cells: 25,
  codes: [...keyedSquare([]), J],
  squaresAfter: (head) => [keyedSquare(head), keyedSquare(head, Q)],
  readSquare,
  cellOf: (square, code) => square.indexOf(inSquare(code, omittedFrom(square))),
  lacksJ,
};

const IN_ORDER = range(UNKNOWN_DIGIT);
const keyed = (head: Iterable<number>): Uint8Array =>
  Uint8Array.from(new Set([...head, ...IN_ORDER]));

function readWithDigits(text: string, forms: string): Uint8Array {
  const written = fold(text, LATIN).replace(/[\s/|'’-]/g, '');
  if (!/^[a-z\d#]+$/.test(written)) throw new InputError(forms);
  const codes = codesIn(written);
  if (!written.includes('#')) return keyed(codes);
  const known = codes.filter((code) => code !== UNKNOWN_DIGIT);
  const isWhole =
    codes.length === IN_ORDER.length &&
    new Set(known).size === known.length &&
    known.filter(isLetter).length === LATIN.length;
  if (!isWhole)
    throw new InputError('A square with # for unknown digits has 36 cells, and each letter once.');
  return Uint8Array.from(codes);
}

export const SIX_BY_SIX: Board = {
  labels: 'ADFGVX',
  side: 6,
  cells: 36,
  codes: IN_ORDER,
  squaresAfter: (head) => [keyed(head)],
  readSquare: readWithDigits,
  cellOf: (square, code) => square.indexOf(code),
  lacksJ: () => false,
};
