import { logFactorial } from '../../../arrays';
import { randomIndex } from '../../../random';
import type { Cipher } from '../cipher';
import { byColumns } from '../transposition/routes/columns';
import { FIVE_BY_FIVE, SIX_BY_SIX, spell, type Board } from './board';
import { encipher, formsOf, randomKey, ranksOf, readKey, squareOf } from './key';
import { keyFormOf } from './key-form';

const DRAWN_WIDTHS = [5, 6, 7];

/** Each character becomes the names of its row and its column in a square, and those are transposed by columns. */
const overBoard = (board: Board): Cipher => ({
  name: board.labels,
  group: 'Fractionation',
  logPrior: -5,
  exampleKey: 'garden, oak',
  lacksJ: board.lacksJ,
  keys: {
    forms: formsOf(board),
    draw(random): string {
      const key = randomKey(board, DRAWN_WIDTHS[randomIndex(random, DRAWN_WIDTHS.length)], random);
      return `${spell(squareOf(board, key))}, ${byColumns.writeKey(ranksOf(board, key))}`;
    },
    logCount: (key) =>
      logFactorial(board.cells) - byColumns.keyLogp(ranksOf(board, readKey(board, key))),
  },
  keyForm: keyFormOf(board),
  encipher: (text, key) => encipher(board, text, key),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysisOf(board),
});

export const adfgx = overBoard(FIVE_BY_FIVE);
export const adfgvx = overBoard(SIX_BY_SIX);
