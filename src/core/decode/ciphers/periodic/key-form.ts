import { CAPITALS, inLayout, readLetters } from '../keyed/letters';
import type { Decipherer, KeyForm } from '../key-form';
import { ADVANCES } from './advance';
import { readKey, shortestKey } from './key';
import { LONGEST_KEY } from './prior';
import { sampleOf } from './sample';
import { BLANK, columnsOf, decipher, letterOf, NEGATED, shiftOf, type Tableau } from './tableau';

export function keyFormOf(tableau: Tableau): KeyForm {
  const firstWithShiftOf = (code: number): string =>
    CAPITALS[letterOf(tableau, shiftOf(tableau, code))];
  return {
    sizes: { unit: 'letters', least: 1, most: LONGEST_KEY },
    grid: (size) => ({ rows: 1, columns: size }),
    values: () => CAPITALS,
    isArrangement: false,
    help: tableau.isAutokey
      ? 'Type the letters of the keyword. The plaintext itself carries the key on.'
      : 'Type the letters of the keyword, which repeats along the message.',
    canonical: (value) =>
      CAPITALS.includes(value) ? firstWithShiftOf(CAPITALS.indexOf(value)) : value,
    keyOf: (cells) => readKey(tableau, cells.join('')),
    read(text): ReturnType<KeyForm['read']> {
      const cells = Array.from(shortestKey(tableau, readKey(tableau, text)), (code) =>
        code < NEGATED ? CAPITALS[code] : firstWithShiftOf(code),
      );
      return { size: cells.length, fillings: [cells] };
    },
    decipherer(ciphertext, variant): Decipherer {
      const { message } = readLetters(ciphertext);
      const advance = ADVANCES.find((one) => !tableau.isAutokey && one.variant === variant);
      const { letters: all } = sampleOf(message, message.symbols.length, advance);
      const places = [...all.keys()].filter((at) => all[at] !== BLANK);
      return inLayout(message, (key, { length }) =>
        decipher(columnsOf(tableau, all.subarray(0, places[length]), key.length), key),
      );
    },
  };
}
