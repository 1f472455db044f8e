// Recovers a key from a plaintext that is mostly right, by what Friedman called symmetry of position:
// a cipher letter's place is its plain letter's place plus its column's shift, so any two give the third.
import { commonestFirst, maxBy, range } from '../../../../arrays';
import { modulo, SIZE } from '../../periodic/tableau';
import { CIPHER, decipher, PLAIN, SHIFTS } from '../alphabets';

const UNKNOWN = -1;
/** Both alphabets may be read at any stride, which makes any shift but 0 and 13 one of these. */
const DISTINCT_SHIFTS = [1, 2];

/** That a column writes a plain letter as a cipher letter. Each is an index of a key's layout. */
type Equation = [plain: number, cipher: number, shift: number];

/**
 * `guesses` are the shifts of the columns from `first` on. `equations` are the best attested first, and each
 * step takes the first that tells something new.
 */
function keyFrom(
  equations: Equation[],
  period: number,
  first: number,
  guesses: number[],
): Uint8Array {
  /** Laid out as a key is, but with each letter's place where that has each place's letter. */
  const values = new Int8Array(SHIFTS + period).fill(UNKNOWN);
  const isTaken = new Uint8Array(SHIFTS);
  function assign(index: number, value: number): boolean {
    if (index < SHIFTS) {
      const place = index - (index % SIZE) + value;
      if (isTaken[place]) return false;
      isTaken[place] = 1;
    }
    values[index] = value;
    return true;
  }
  function solves([plain, cipher, shift]: Equation): boolean {
    const [p, c, s] = [values[plain], values[cipher], values[shift]];
    if (Number(p === UNKNOWN) + Number(c === UNKNOWN) + Number(s === UNKNOWN) !== 1) return false;
    if (p === UNKNOWN) return assign(plain, modulo(c - s));
    return c === UNKNOWN ? assign(cipher, modulo(p + s)) : assign(shift, modulo(c - p));
  }
  guesses.slice(0, period).forEach((shift, i) => assign(SHIFTS + ((first + i) % period), shift));
  assign(equations[0][0], 0);
  for (let open = equations, at = 0; at >= 0; open = open.toSpliced(at, 1))
    at = open.findIndex(solves);

  const key = Uint8Array.from(values, (value) => Math.max(0, value));
  for (const start of [PLAIN, CIPHER]) {
    const places = [...values.subarray(start, start + SIZE)];
    const free = range(SIZE).filter((place) => !places.includes(place));
    places.forEach(
      (place, letter) => (key[start + (place === UNKNOWN ? (free.pop() ?? 0) : place)] = letter),
    );
  }
  return key;
}

/** The key that gives the most of a plaintext. It tries all shifts for any three columns in a row, as some three tell too little. */
export function keyGiving(plain: Uint8Array, letters: Uint8Array, period: number): Uint8Array {
  const equations = commonestFirst(
    Array.from(letters, (letter, at) =>
      [PLAIN + plain[at], CIPHER + letter, SHIFTS + (at % period)].join(),
    ),
  ).map((equation) => equation.split(',').map(Number) as Equation);
  const keys = range(period).flatMap((first) =>
    DISTINCT_SHIFTS.flatMap((second) =>
      range(SIZE).map((third) => keyFrom(equations, period, first, [0, second, third])),
    ),
  );
  return maxBy(
    keys,
    (key) => decipher(key, letters).filter((letter, at) => letter === plain[at]).length,
  );
}
