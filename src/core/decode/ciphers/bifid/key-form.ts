import type { KeyForm } from '../key-form';
import { inLayout, readLetters } from '../keyed/letters';
import { isSymbol } from '../../language/alphabet';
import { decipher } from '../squares/decoder';
import { spellingsOf, SQUARE_LETTERS } from '../squares/key';
import { SIDE } from '../squares/square';
import { decoderOf, reorderingsOf } from './groups';
import { periodOf, readKey, WHOLE_TEXT, withPeriod } from './key';

export const keyForm: KeyForm = {
  sizes: { unit: 'letters per group', least: WHOLE_TEXT, most: 30 },
  grid: () => ({ rows: SIDE, columns: SIDE }),
  values: () => SQUARE_LETTERS,
  isArrangement: true,
  help: 'Type the square, row by row. With 0 letters per group, the whole text is one group.',
  keyOf: (cells, period) => readKey(withPeriod(cells.join(''), period)),
  read(text) {
    const key = readKey(text);
    return { size: periodOf(key), fillings: reorderingsOf(key).flatMap(spellingsOf) };
  },
  decipherer(ciphertext) {
    const { message } = readLetters(ciphertext);
    const all = message.symbols.filter(isSymbol);
    return inLayout(message, (key, { length }) =>
      decipher(decoderOf(all, key, length), key, length),
    );
  },
};
