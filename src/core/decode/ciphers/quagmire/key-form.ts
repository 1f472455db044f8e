import { chunk } from 'es-toolkit';
import { InputError } from '../../../input-error';
import { fromCodes } from '../../language/alphabet';
import type { KeyForm } from '../key-form';
import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import { LONGEST_KEY } from '../periodic/prior';
import { decipher } from './alphabets';
import { indicatorAt, keyOf, readKeywords } from './key';

const UNUSED = '0';

export const keyForm: KeyForm = {
  sizes: { unit: 'columns', least: 2, most: LONGEST_KEY },
  grid: (size) => ({ rows: 3, columns: size }),
  values: () => [...CAPITALS, UNUSED],
  isArrangement: false,
  help: 'Type the plain alphabet’s keyword, the cipher alphabet’s, and the repeating key, one in each row, with 0 in the cells that are left over.',
  keyOf(cells, size): Uint8Array {
    const [plain, cipher, indicator] = chunk(cells, size).map((row) =>
      row.join('').split(UNUSED)[0].toLowerCase(),
    );
    if (!indicator) throw new InputError('The last row needs the letters of the repeating key.');
    return keyOf({ plain, cipher, indicator });
  },
  read(text): ReturnType<KeyForm['read']> {
    const words = readKeywords(text);
    const rows = [words.plain, words.cipher, fromCodes(indicatorAt(keyOf(words), 0))];
    const size = Math.max(2, ...rows.map(({ length }) => length));
    return { size, fillings: [rows.flatMap((row) => [...row.toUpperCase().padEnd(size, UNUSED)])] };
  },
  decipherer: (ciphertext) => inLayout(readLetters(ciphertext).message, decipher),
};
