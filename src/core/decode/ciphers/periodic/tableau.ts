import { LATIN, SPACE } from '../../language/alphabet';

export const SIZE = LATIN.length;
/** Plus a letter's code: a letter of a key that is subtracted, as in variant Beaufort and Porta's other direction. */
export const NEGATED = LATIN.length;
/** Among a ciphertext's letters: a character that uses up a letter of the key, and is not enciphered. */
export const BLANK = 2 * SIZE;
export const BLANK_ROW = BLANK * SIZE;

export const modulo = (value: number, base: number = SIZE): number =>
  ((value % base) + base) % base;

/** The alphabets among which a key's letters choose. Each is known by its number, its shift. */
export interface Tableau {
  shifts: number;
  /** Whether the key is followed by the plaintext, in place of being repeated. */
  isAutokey: boolean;
  /** What is written before and after a negated key. Left out if there are none. */
  negation?: { prefix: string; suffix: string };
  encipher(plain: number, shift: number): number;
  /** The plain letter at `row + shift`. `columnsOf` gives each letter of a ciphertext its row. */
  plain: Uint8Array;
}

export function tableauOf(
  encipher: Tableau['encipher'],
  { shifts = SIZE, isAutokey = false, negation }: Partial<Tableau> = {},
): Tableau {
  const plain = new Uint8Array(BLANK_ROW + SIZE).fill(SPACE, BLANK_ROW);
  for (let shift = 0; shift < shifts; shift++) {
    for (let letter = 0; letter < SIZE; letter++) {
      plain[encipher(letter, shift) * SIZE + shift] = letter;
      // Autokey's rows in which the shift counts the other way.
      plain[(SIZE + modulo(letter - shift)) * SIZE + shift] = letter;
    }
  }
  return { shifts, isAutokey, negation, encipher, plain };
}

const HALF = SIZE / 2;
const add = (plain: number, shift: number): number => modulo(plain + shift);

export const VIGENERE = tableauOf(add, { negation: { prefix: '-', suffix: '' } });
export const AUTOKEY = tableauOf(add, { isAutokey: true });
export const BEAUFORT = tableauOf((plain, shift) => modulo(shift - plain));
export const PORTA = tableauOf(
  (plain, shift) =>
    plain < HALF ? HALF + modulo(plain + shift, HALF) : modulo(plain - shift, HALF),
  { shifts: HALF, negation: { prefix: '', suffix: ' (other direction)' } },
);

/** The shift that a letter of a key stands for. Porta has two letters to each. */
export function shiftOf({ shifts }: Tableau, code: number): number {
  const shift = (((code % NEGATED) * shifts) / SIZE) | 0;
  return code < NEGATED ? shift : modulo(-shift, shifts);
}

/** The first letter that stands for a shift. */
export const letterOf = ({ shifts }: Tableau, shift: number): number => (shift * SIZE) / shifts;

/** A ciphertext cut into the columns of one period. Each plain letter then depends on its column's shift alone. */
export interface Columns {
  tableau: Tableau;
  period: number;
  /** For each letter, where its row starts in `tableau.plain`. */
  rows: Uint16Array;
}

export function columnsOf(tableau: Tableau, letters: Uint8Array, period: number): Columns {
  const rows = new Uint16Array(letters.length);
  for (let at = 0; at < letters.length; at++) {
    if (!tableau.isAutokey || at < period) {
      rows[at] = letters[at] * SIZE;
      continue;
    }
    // Each plain letter is the shift of the one below it, so the key's letter counts with alternate signs.
    const above = rows[at - period];
    const unshifted = (letters[at] + SIZE - tableau.plain[above]) % SIZE;
    rows[at] = (above < SIZE * SIZE ? SIZE + unshifted : unshifted) * SIZE;
  }
  return { tableau, period, rows };
}

/** Where in `rows` each letter that is no blank stands. */
export const letterPlaces = (rows: Uint16Array): number[] =>
  [...rows.keys()].filter((at) => rows[at] !== BLANK_ROW);

/** The plain letters, without the blanks. */
export function decipher(
  { tableau, period, rows }: Columns,
  key: Uint8Array,
  into: Uint8Array = new Uint8Array(rows.length),
): Uint8Array {
  const { plain } = tableau;
  const shifts: number[] = [];
  for (let column = 0; column < period; column++) shifts.push(shiftOf(tableau, key[column]));
  let count = 0;
  for (let at = 0, column = 0; at < rows.length; at++) {
    if (rows[at] !== BLANK_ROW) into[count++] = plain[rows[at] + shifts[column]];
    if (++column === period) column = 0;
  }
  return count < into.length ? into.subarray(0, count) : into;
}
