import type { KeyForm } from '../key-form';
import { invertKey } from '../substitution/key';
import { FRACTIONATED, MORBIT, POLLUX } from './keys';
import { charactersEndedBy, MARKS, SHOWN_MARKS } from './stream';
import { marksUnder, messageOf, shownGroups, UNUSED, type MorseSystem } from './system';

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
const arrangement = (system: MorseSystem, columns: number, help: string): KeyForm => ({
  grid: () => ({ rows: Math.ceil(system.groups / columns), columns, cells: system.groups }),
  captions: shownGroups(system),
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
  7,
  'Type the keyed alphabet: a letter for each three marks of Morse code, where x ends a letter.',
);

export const MORBIT_FORM = arrangement(
  MORBIT,
  3,
  'Type the digit of each pair of marks of Morse code, where x ends a letter.',
);

const POLLUX_VALUES = [...SHOWN_MARKS.toUpperCase()];

export const POLLUX_FORM: KeyForm = {
  grid: () => ({ rows: 2, columns: POLLUX.symbols.length / 2 }),
  captions: [...POLLUX.symbols],
  values: () => POLLUX_VALUES,
  isArrangement: false,
  help: 'For each digit, type a dot, a dash, or the x that ends a letter.',
  canonical: (value) => POLLUX_VALUES[[...MARKS].indexOf(value)] ?? value,
  keyOf: (cells) => Uint8Array.from(cells, (cell) => (cell ? POLLUX_VALUES.indexOf(cell) : UNUSED)),
  read: (text) => ({
    size: POLLUX.symbols.length,
    fillings: [Array.from(POLLUX.readKey(text), (mark) => POLLUX_VALUES[mark] ?? '')],
  }),
  decipherer: deciphererOf(POLLUX),
};
