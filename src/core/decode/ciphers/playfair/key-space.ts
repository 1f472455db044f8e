import { range } from '../../../arrays';
import { LETTERS } from '../../language/alphabet';
import { randomIndex } from '../../../random';
import type { KeySpace } from '../key-space';
import { moveInSquare } from './moves';
import { applyRule, CELLS, DECIPHERING, inSquare, LOG_SQUARES, randomSquare, SIDE } from './square';

const LONGEST = 600;
const STEPS = 1_000_000;

export function keySpaceOf(written: Uint8Array, omitted: number): KeySpace {
  const letters = written.subarray(0, LONGEST).map((letter) => inSquare(letter, omitted));
  const { length } = letters;
  return {
    parts: CELLS,
    randomKey: (random) => randomSquare(random, omitted),
    move: moveInSquare,
    length,
    decipher: (key, into) => void applyRule(DECIPHERING, key, letters, into.subarray(0, length)),
    // A plain letter depends on the cells of both letters of its pair, and on its own.
    partAt(key, place, random): number {
      const first = place - (place % 2);
      const [a, b] = [key.indexOf(letters[first]), key.indexOf(letters[first + 1])];
      return [a, b, DECIPHERING[2 * (a * CELLS + b) + (place % 2)]][randomIndex(random, 3)];
    },
    logKeyCount: LOG_SQUARES,
    cycleSteps: STEPS,
    diagram: (key) => ({
      rows: range(SIDE).map((row) =>
        range(SIDE).map((column) => LETTERS[key[row * SIDE + column]]),
      ),
    }),
  };
}
