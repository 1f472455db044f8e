import { maxBy, range } from '../../../arrays';
import { fromCodes, LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message } from '../../message/message';
import { randomIndex } from '../../../random';
import type { KeySpace } from '../key-space';
import { moveInSquare } from '../squares/search/moves';
import { CELLS, LOG_SQUARES, randomSquare, SIDE } from '../squares/square';
import { cellsOf, keyOf, sidesOf, squareOf } from './key';

const STEPS = 25_000;

/** A race is told the two sides, as the digits of one number. */
export const shapeOf = (key: Uint8Array): number =>
  sidesOf(key).reduce((shape, label) => shape * LATIN.length + label, 0);

/** Of a pair's letters, a chain reads the commonest. */
export function keySpaceOf(
  { symbols, names }: Message,
  shape: number,
  { letterShares }: Language,
): KeySpace {
  const sides = Uint8Array.from(
    range(2 * SIDE).toReversed(),
    (power) => Math.floor(shape / LATIN.length ** power) % LATIN.length,
  );
  const cells = cellsOf(names, sides);
  return {
    parts: CELLS,
    length: symbols.length,
    randomKey: (random) => keyOf(randomSquare(random), sides),
    move: (key, part, random) => moveInSquare(squareOf(key), part, random),
    decipher(key, into): void {
      const letters = cells.map((own) => key[maxBy(own, (cell) => letterShares[key[cell]])]);
      for (let at = 0; at < symbols.length; at++) into[at] = letters[symbols[at]];
    },
    partAt: (_key, place, random) =>
      cells[symbols[place]][randomIndex(random, cells[symbols[place]].length)],
    logKeyCount: LOG_SQUARES,
    cycleSteps: STEPS,
    diagram: (key) => ({
      rows: range(SIDE).map((row) => [...fromCodes(key.subarray(row * SIDE, (row + 1) * SIDE))]),
    }),
  };
}
