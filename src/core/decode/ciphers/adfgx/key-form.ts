import { range } from '../../../arrays';
import type { Decipherer, KeyForm } from '../key-form';
import { partsOf, spellingsOf } from '../squares/key';
import { WIDEST } from '../transposition/routes/ranks';
import { spell, UNKNOWN_DIGIT, type Board } from './board';
import { decipher, readHalves } from './halves';
import { formsOf, ranksOf, readKey, squareOf } from './key';

const inCells = (codes: ArrayLike<number>): string[] => [...spell(codes).toUpperCase()];

/** Any digits will do for those that are unknown. */
function withDigits(board: Board, square: Uint8Array): Uint8Array {
  const spare = board.codes.filter((code) => !square.includes(code));
  let next = 0;
  return square.map((code) => (code === UNKNOWN_DIGIT ? spare[next++] : code));
}

export const keyFormOf = (board: Board): KeyForm => ({
  sizes: { unit: 'transposed columns', least: 2, most: WIDEST },
  grid: (width) => ({
    rows: board.side + Math.ceil(width / board.side),
    columns: board.side,
    cells: board.cells + width,
  }),
  values: () => inCells(board.codes),
  tellingValues: (width) => [...inCells(range(width)), 'Z'],
  isArrangement: true,
  arrangementOf: (cell) => (cell < board.cells ? 0 : undefined),
  help: `Type the square in the first ${board.side} rows, and below it a letter for each column: A for the one that was read first, B for the next, and so on.`,
  keyOf(cells): Uint8Array {
    // Any character ranks a column, so that a key that is half filled in can be finished at random.
    const columns = cells.slice(board.cells).map((cell) => cell.charCodeAt(0));
    return readKey(board, `${cells.slice(0, board.cells).join('')}, ${columns.join(' ')}`);
  },
  read(text): ReturnType<KeyForm['read']> {
    const key = readKey(board, text);
    const [square, ranks] = [squareOf(board, key), ranksOf(board, key)];
    const keyword = partsOf(text, formsOf(board))[1].trim().toUpperCase();
    const orders = [inCells(ranks), ...(/^[A-Z]+$/.test(keyword) ? [[...keyword]] : [])];
    const squares = board.lacksJ(square)
      ? spellingsOf(square)
      : [inCells(withDigits(board, square))];
    return {
      size: ranks.length,
      fillings: squares.flatMap((cells) => orders.map((order) => [...cells, ...order])),
    };
  },
  decipherer(ciphertext): Decipherer {
    const text = readHalves(board, ciphertext);
    const labelAt = (at: number): string => board.labels[text.halves[at]];
    return {
      ciphertext: range(text.halves.length >> 1)
        .map((pair) => `${labelAt(2 * pair)}${labelAt(2 * pair + 1)} `)
        .join(''),
      plaintext: (key, length) => spell(decipher(text, key, length)).replace(/./g, '$&  '),
    };
  },
});
