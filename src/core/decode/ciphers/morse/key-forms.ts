import type { KeyForm } from '../key-form';
import { invertKey } from '../substitution/key';
import { FRACTIONATED, MORBIT, POLLUX } from './keys';
import { charactersEndedBy, MARKS, SHOWN_MARKS } from './stream';
import { marksUnder, messageOf, UNUSED, type MorseSystem } from './system';

/** Prose has slightly fewer marks than this for each letter. */
const MARKS_A_LETTER = 4;

/** Shows the stream over its symbols, with each character in the place of the x that ends it. */
const deciphererOf =
  (system: MorseSystem): KeyForm['decipherer'] =>
  (ciphertext) => {
    const { width, symbols: names } = system;
    const { symbols } = messageOf(system, ciphertext);
    return {
      ciphertext: `${Array.from(symbols, (symbol) => names[symbol].padEnd(width)).join('')} `,
      plaintext(key, length): string {
        const shown = symbols.subarray(0, (MARKS_A_LETTER * length) / width);
        const marks = marksUnder(system, key, shown);
        return charactersEndedBy(marks)
          .map((character, at) => character || (SHOWN_MARKS[marks[at]] ?? ' '))
          .join('');
      },
    };
  };

/** A cell for each group, which holds its symbol. */
const arrangement = (system: MorseSystem, rows: number, help: string): KeyForm => ({
  grid: () => ({ rows, columns: system.groups / rows }),
  values: () => [...system.symbols],
  isArrangement: true,
  help,
  keyOf: (cells) => system.readKey(cells.join('')),
  read: (text) => ({
    size: system.groups,
    fillings: [Array.from(invertKey(system.readKey(text)), (symbol) => system.symbols[symbol])],
  }),
  decipherer: deciphererOf(system),
});

export const FRACTIONATED_FORM = arrangement(
  FRACTIONATED,
  2,
  'Type the keyed alphabet. Its letters stand for ···, ··–, ··x, ·–· and so on up to xx–, where x ends a letter.',
);

export const MORBIT_FORM = arrangement(
  MORBIT,
  3,
  'Type the digit of each pair of marks. The row gives the first and the column the second: dot, dash, or the x that ends a letter.',
);

const POLLUX_VALUES = [...SHOWN_MARKS.toUpperCase()];

export const POLLUX_FORM: KeyForm = {
  grid: () => ({ rows: 1, columns: POLLUX.symbols.length }),
  values: () => POLLUX_VALUES,
  isArrangement: false,
  help: 'Type a dot, a dash or the x that ends a letter for each of the digits 1 to 9, and then for 0.',
  canonical: (value) => POLLUX_VALUES[[...MARKS].indexOf(value)] ?? value,
  keyOf: (cells) => Uint8Array.from(cells, (cell) => (cell ? POLLUX_VALUES.indexOf(cell) : UNUSED)),
  read: (text) => ({
    size: POLLUX.symbols.length,
    fillings: [Array.from(POLLUX.readKey(text), (mark) => POLLUX_VALUES[mark] ?? '')],
  }),
  decipherer: deciphererOf(POLLUX),
};
