import { chunk } from 'es-toolkit';
import { logFactorial } from '../../../arrays';
import { randomIndex, shuffle } from '../../../random';
import type { KeySpace } from '../key-space';
import { CAPITALS } from '../keyed/letters';
import { modulo, SIZE } from '../periodic/tableau';
import {
  alphabetAt,
  CIPHER,
  decipher,
  KEYED,
  periodOf,
  SHIFTS,
  straightKey,
  tie,
  typeOf,
  TYPES,
} from './alphabets';
import { indicatorAt } from './key';
import { slideColumn, swapLetter } from './search/moves';

const STEPS = 100_000;
/** An alphabet is drawn in two rows, to fit a phone. */
const DRAWN_WIDTH = SIZE / 2;

/** A race is told the type and the period. */
export const shapeOf = (key: Uint8Array): number =>
  periodOf(key) * TYPES.length + TYPES.indexOf(typeOf(key));

/** The parts are the places of each keyed alphabet, and then the columns. */
export function keySpaceOf(letters: Uint8Array, shape: number): KeySpace {
  const [period, type] = [Math.floor(shape / TYPES.length), TYPES[shape % TYPES.length]];
  const keyed = KEYED[type];
  const places = keyed.length * SIZE;
  return {
    parts: places + period,
    length: letters.length,
    randomKey(random): Uint8Array {
      const key = straightKey(period);
      for (const start of keyed) shuffle(random, alphabetAt(key, start));
      for (let column = 0; column < period; column++) slideColumn(key, column, random);
      tie(key, type);
      return key;
    },
    move(key, part, random): void {
      if (part >= places) return slideColumn(key, part - places, random);
      swapLetter(key, keyed[Math.floor(part / SIZE)], part % SIZE, random);
      tie(key, type);
    },
    decipher: (key, into) => void decipher(key, letters, into),
    // A letter depends on its column, and on one place in each alphabet.
    partAt(key, place, random): number {
      const column = place % period;
      const inCipher = key.indexOf(letters[place], CIPHER) - CIPHER;
      const inPlain = modulo(inCipher - key[SHIFTS + column]);
      const parts = [
        places + column,
        type === 'II' ? inCipher : inPlain,
        type === 'I' ? inPlain : places - SIZE + inCipher,
      ];
      return parts[randomIndex(random, parts.length)];
    },
    logKeyCount: keyed.length * logFactorial(SIZE - 1) + period * Math.log(SIZE),
    cycleSteps: STEPS * keyed.length,
    diagram: (key) => ({
      rows: [...keyed.map((start) => alphabetAt(key, start)), indicatorAt(key, 0)].flatMap(
        (codes) =>
          chunk(
            Array.from(codes, (code) => CAPITALS[code]),
            DRAWN_WIDTH,
          ),
      ),
    }),
  };
}
