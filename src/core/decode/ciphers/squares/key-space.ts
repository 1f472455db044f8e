import { range } from '../../../arrays';
import { cached } from '../../../cached';
import { randomIndex } from '../../../random';
import type { KeyDiagram, KeySpace } from '../key-space';
import { LETTERS } from '../../language/alphabet';
import type { SquareKeys } from './decoder';
import { moveInSquare, moverOf, shuffled } from './search/moves';
import { CELLS, SIDE, squareIn } from './square';

/** So many letters of a long message are raced. */
const LONGEST = 600;

/** What a race needs beyond the keys. */
export interface SquareRace {
  cycleSteps: number;
  /** The parts of a key that gave the letter at a place of the plaintext. */
  partsBehind(key: Uint8Array, place: number): number[];
}

/** The squares side by side with a blank between, and below them the letters of any cells that were chosen. */
function diagramOf(key: Uint8Array, { squares, choicesFor }: SquareKeys): KeyDiagram {
  const rowAt = (cells: Uint8Array, row: number): string[] =>
    range(SIDE).map((column) => LETTERS[cells[row * SIDE + column]] ?? '');
  const chosen = key.subarray(choicesFor ? squares * CELLS : key.length).map((cell) => key[cell]);
  return {
    rows: [
      ...range(SIDE).map((row) =>
        range(squares)
          .flatMap((index) => ['', ...rowAt(squareIn(key, index), row)])
          .slice(1),
      ),
      ...range(Math.ceil(chosen.length / SIDE)).map((row) => rowAt(chosen, row)),
    ],
  };
}

/** The keys that are like one, on a message of so many letters. */
export function keySpaceOf(
  keys: SquareKeys & SquareRace,
  like: Uint8Array,
  letters: number,
): KeySpace {
  const length = Math.min(LONGEST, letters);
  const decoder = keys.decoderFor(like, length);
  const moverFor = cached((key: Uint8Array) => moverOf(key, keys, moveInSquare));
  return {
    parts: moverFor(like).parts,
    randomKey: (random) => shuffled(like, keys, random),
    move: (key, part, random) => moverFor(key).moveAt(part, random),
    length,
    decipher(key, into): void {
      decoder.prepare(key);
      decoder.decode(key, into, 0, length);
    },
    partAt(key, place, random): number {
      const parts = keys.partsBehind(key, place);
      return parts[randomIndex(random, parts.length)];
    },
    logKeyCount: keys.logKeys,
    cycleSteps: keys.cycleSteps,
    diagram: (key) => diagramOf(key, keys),
  };
}
