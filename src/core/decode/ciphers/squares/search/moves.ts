import { range } from '../../../../arrays';
import type { SquareKeys } from '../decoder';
import { randomIndex, shuffle, type Random } from '../../../../random';
import {
  cellAt,
  CELLS,
  headLength,
  fillSquare,
  LONGEST_HEAD,
  omittedFrom,
  SIDE,
  squareIn,
} from '../square';

export type Move = (square: Uint8Array, cell: number, random: Random) => void;

/** The shares of moves that swap two rows, two columns, or the rows for the columns. */
const [ROWS, COLUMNS, TRANSPOSE] = [0.04, 0.04, 0.01];

export function swap(square: Uint8Array, a: number, b: number): void {
  const letter = square[a];
  square[a] = square[b];
  square[b] = letter;
}

const another = (index: number, count: number, random: Random): number =>
  (index + 1 + randomIndex(random, count - 1)) % count;

/** Most often it swaps the cell with another. Each move undoes itself. */
export const moveInSquare: Move = (square, cell, random) => {
  const choice = random();
  if (choice >= ROWS + COLUMNS + TRANSPOSE) return swap(square, cell, another(cell, CELLS, random));
  const row = Math.floor(cell / SIDE);
  const other = another(choice < ROWS ? row : cell % SIDE, SIDE, random);
  for (let i = 0; i < SIDE; i++) {
    if (choice < ROWS) swap(square, cellAt(row, i), cellAt(other, i));
    else if (choice < ROWS + COLUMNS) swap(square, cellAt(i, cell), cellAt(i, other));
    else for (let j = 0; j < i; j++) swap(square, cellAt(i, j), cellAt(j, i));
  }
};

const head: number[] = [];

/** Puts the cell's letter into the keyword, or moves or drops one, and keeps the rest in alphabetical order. */
export const moveInKeyword: Move = (square, cell, random) => {
  const length = Math.min(LONGEST_HEAD, headLength(square));
  const choice = random();
  const place = randomIndex(random, length + 1);
  const letter = square[cell];
  const isReplacing = choice < 0.5;
  if (isReplacing) swap(square, cell, place);
  head.length = 0;
  for (let i = 0; i <= length; i++) {
    if (i === place && (isReplacing || choice < 0.85)) head.push(letter);
    if (i < length && (isReplacing || i !== cell)) head.push(square[i]);
  }
  fillSquare(square, omittedFrom(square), head, 0, head.length);
};

/**
 * Changes a key in place, at one of its parts. Those are the cells of its squares, and then its places that
 * have choices.
 */
export function moverOf(
  key: Uint8Array,
  { squares, choicesFor }: SquareKeys,
  move: Move,
): { parts: number; moveAt(part: number, random: Random): void } {
  const views = range(squares).map((index) => squareIn(key, index));
  const cells = squares * CELLS;
  const choices = choicesFor?.(key) ?? [];
  return {
    parts: cells + choices.length,
    moveAt(part, random): void {
      if (part < cells) return move(views[(part / CELLS) | 0], part % CELLS, random);
      const values = choices[part - cells];
      key[part] = values[randomIndex(random, values.length)];
    },
  };
}

/** A copy of a key with its squares shuffled. */
export function shuffled(like: Uint8Array, { squares }: SquareKeys, random: Random): Uint8Array {
  const key = like.slice();
  for (const index of range(squares)) shuffle(random, squareIn(key, index));
  return key;
}
