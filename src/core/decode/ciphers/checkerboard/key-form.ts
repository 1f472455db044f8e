import { LATIN } from '../../language/alphabet';
import { opening, textOf } from '../../message/message';
import type { Decipherer, KeyForm } from '../key-form';
import { CAPITALS } from '../keyed/letters';
import { CELLS, SIDE } from '../squares/square';
import { SQUARE_LETTERS } from '../squares/key';
import { cellsOf, readKey, sidesOf } from './key';
import { readPairs } from './pairs';

export const keyForm: KeyForm = {
  grid: () => ({ rows: SIDE + 2, columns: SIDE }),
  values: () => SQUARE_LETTERS,
  isArrangement: true,
  arrangementOf: (cell) => (cell < CELLS ? 0 : undefined),
  help: 'Type the square, then the word that names its rows, then the word that names its columns.',
  keyOf: (cells) =>
    readKey(
      [cells.slice(0, CELLS), cells.slice(CELLS, -SIDE), cells.slice(-SIDE)]
        .map((part) => part.join(''))
        .join(),
    ),
  read: (text) => ({ size: SIDE, fillings: [Array.from(readKey(text), (code) => CAPITALS[code])] }),
  decipherer({ text }): Decipherer {
    const message = readPairs(text);
    const spelt = (names: string[], length: number): string => {
      const { symbols, gaps } = opening(message, length);
      return textOf({ letters: Array.from(symbols, (symbol) => names[symbol]), gaps });
    };
    return {
      ciphertext: spelt(message.names, Infinity).toUpperCase(),
      // Under each pair, its letter, or the first two that it may be.
      plaintext: (key, length) =>
        spelt(
          cellsOf(message.names, sidesOf(key)).map((cells) =>
            cells
              .slice(0, 2)
              .map((cell) => LATIN[key[cell]])
              .join('')
              .padEnd(2, cells.length > 0 ? ' ' : '_'),
          ),
          length,
        ),
    };
  },
};
