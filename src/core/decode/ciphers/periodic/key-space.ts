import { randomIndex } from '../../../random';
import type { KeySpace } from '../key-space';
import { signed } from './key';
import { decipher, letterOf, letterPlaces, shiftOf, type Columns } from './tableau';

const STEPS_A_LETTER = 500;

/** A move gives one letter of the key another shift. */
export function keySpaceOf(columns: Columns): KeySpace {
  const { tableau, period, rows } = columns;
  const { shifts } = tableau;
  const places = letterPlaces(rows);
  return {
    parts: period,
    length: places.length,
    randomKey: (random) =>
      Uint8Array.from({ length: period }, () => letterOf(tableau, randomIndex(random, shifts))),
    move(key, part, random): void {
      const shift = shiftOf(tableau, key[part]) + 1 + randomIndex(random, shifts - 1);
      key[part] = letterOf(tableau, shift % shifts);
    },
    decipher: (key, into) => void decipher(columns, key, into),
    partAt: (_key, place) => places[place] % period,
    logKeyCount: period * Math.log(shifts),
    cycleSteps: STEPS_A_LETTER * period,
    diagram: (key) => ({ rows: [[...signed(key).toUpperCase()]] }),
  };
}
