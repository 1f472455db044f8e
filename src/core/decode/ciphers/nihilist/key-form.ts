import { fromCodes } from '../../language/alphabet';
import type { KeyForm } from '../key-form';
import { decipher } from '../squares/decoder';
import { spellingsOf, SQUARE_LETTERS } from '../squares/key';
import { CELLS, SIDE, squareIn } from '../squares/square';
import { addedLetters, LONGEST_PERIOD, periodOf, readKey } from './key';
import { decoderOf, readSums } from './sums';

export const keyForm: KeyForm = {
  sizes: { unit: 'added letters', least: 1, most: LONGEST_PERIOD },
  grid: (size) => ({ rows: SIDE + Math.ceil(size / SIDE), columns: SIDE, cells: CELLS + size }),
  values: () => SQUARE_LETTERS,
  isArrangement: true,
  arrangementOf: (cell) => (cell < CELLS ? 0 : undefined),
  help: 'Type the square in the first five rows, and below it the keyword that is added.',
  keyOf: (cells) => readKey(`${cells.slice(0, CELLS).join('')}, ${cells.slice(CELLS).join('')}`),
  read(text) {
    const key = readKey(text);
    const letters = Uint8Array.from([...squareIn(key), ...addedLetters(key)]);
    return { size: periodOf(key), fillings: spellingsOf(letters) };
  },
  decipherer(ciphertext) {
    const { message, sums } = readSums(ciphertext);
    const numbers = Array.from(
      message.symbols,
      (symbol, at) => message.names[symbol] + (/\s/.test(message.gaps[at + 1]) ? ' / ' : ' '),
    );
    return {
      ciphertext: numbers.join(''),
      plaintext(key, length): string {
        const plain = decipher(decoderOf(sums, key), key, Math.min(length, sums.length));
        return Array.from(fromCodes(plain), (letter, at) => letter.padEnd(numbers[at].length)).join(
          '',
        );
      },
    };
  },
};
