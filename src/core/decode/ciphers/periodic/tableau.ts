import { LATIN } from '../../language/alphabet';

export const SIZE = LATIN.length;
/** Plus a letter's code: a letter of a key that is subtracted, as in variant Beaufort. */
export const NEGATED = LATIN.length;

const modulo = (value: number, base: number = SIZE): number => ((value % base) + base) % base;

/** The alphabets among which a key's letters choose. Each is known by its number, its shift. */
export interface Tableau {
  shifts: number;
  /** Whether the key is followed by the plaintext, in place of being repeated. */
  isAutokey: boolean;
  takesNegatedKeys: boolean;
  encipher(plain: number, shift: number): number;
  /** The plain letter at `row + shift`. `columnsOf` gives each letter of a ciphertext its row. */
  plain: Uint8Array;
}

function tableau(
  encipher: Tableau['encipher'],
  { shifts = SIZE, isAutokey = false, takesNegatedKeys = false }: Partial<Tableau> = {},
): Tableau {
  const plain = new Uint8Array(2 * SIZE * SIZE);
  for (let shift = 0; shift < shifts; shift++) {
    for (let letter = 0; letter < SIZE; letter++) {
      plain[encipher(letter, shift) * SIZE + shift] = letter;
      // Autokey's rows in which the shift counts the other way.
      plain[(SIZE + modulo(letter - shift)) * SIZE + shift] = letter;
    }
  }
  return { shifts, isAutokey, takesNegatedKeys, encipher, plain };
}

const HALF = SIZE / 2;
const add = (plain: number, shift: number): number => modulo(plain + shift);

export const VIGENERE = tableau(add, { takesNegatedKeys: true });
export const AUTOKEY = tableau(add, { isAutokey: true });
export const BEAUFORT = tableau((plain, shift) => modulo(shift - plain));
export const PORTA = tableau(
  (plain, shift) =>
    plain < HALF ? HALF + modulo(plain + shift, HALF) : modulo(plain - shift, HALF),
  { shifts: HALF },
);

/** The shift that a letter of a key stands for. Porta has two letters to each. */
export const shiftOf = ({ shifts }: Tableau, code: number): number =>
  code < NEGATED ? ((code * shifts) / SIZE) | 0 : modulo(NEGATED - code);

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

export function decipher(
  { tableau, period, rows }: Columns,
  key: Uint8Array,
  into: Uint8Array = new Uint8Array(rows.length),
): Uint8Array {
  for (let column = 0; column < period; column++) {
    const shift = shiftOf(tableau, key[column]);
    for (let at = column; at < rows.length; at += period)
      into[at] = tableau.plain[rows[at] + shift];
  }
  return into;
}
