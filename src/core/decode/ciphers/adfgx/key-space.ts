import { chunk } from 'es-toolkit';
import { logFactorial } from '../../../arrays';
import { randomIndex } from '../../../random';
import { SPACE } from '../../language/alphabet';
import { MARK_LOGP } from '../../message/marks';
import type { KeySpace } from '../key-space';
import { moveRanks, writtenRanks } from '../transposition/routes/ranks';
import { isLetter, spell } from './board';
import { cellsUnder, decipher, type Halves } from './halves';
import { randomKey, ranksOf, squareOf } from './key';

const MOST_SCORED = 400;
const STEPS_A_COLUMN = 5_000;

/** The parts are the square's cells, and then the columns. */
export function keySpaceOf(text: Halves, width: number): KeySpace {
  const { board, halves } = text;
  const length = Math.min(MOST_SCORED, halves.length >> 1);
  const digitsLogp = (key: Uint8Array): number =>
    MARK_LOGP.odd * decipher(text, key, length).filter((code) => !isLetter(code)).length;
  return {
    parts: board.cells + width,
    length,
    randomKey: (random) => randomKey(board, width, random),
    move(key, part, random): void {
      if (part >= board.cells) return moveRanks(ranksOf(board, key), part - board.cells, random);
      const other = (part + 1 + randomIndex(random, board.cells - 1)) % board.cells;
      [key[part], key[other]] = [key[other], key[part]];
    },
    decipher: (key, into) =>
      into.set(decipher(text, key, length).map((code) => (isLetter(code) ? code : SPACE))),
    partAt(key, place, random): number {
      const half = 2 * place + randomIndex(random, 2);
      return random() < width / (board.cells + width)
        ? board.cells + (half % width)
        : cellsUnder(text, ranksOf(board, key), place + 1)[place];
    },
    channelLogp: board.codes.every(isLetter) ? undefined : digitsLogp,
    logKeyCount: logFactorial(board.cells) + logFactorial(width),
    cycleSteps: STEPS_A_COLUMN * width,
    diagram: (key) => ({
      rows: [
        ...chunk([...spell(squareOf(board, key))], board.side),
        ...chunk(writtenRanks(ranksOf(board, key)), board.side),
      ],
    }),
  };
}
