import { fromCodes } from '../../language/alphabet';
import { randomIndex } from '../../../random';
import type { KeySpace } from '../key-space';
import { columnsOf, decipher, letterPlaces, SIZE, VIGENERE } from '../periodic/tableau';
import { asVigenere, lettersOf, signedStep } from './key';

/** No letter of the key shows itself until the step is right, so it takes longer than a Vigenère. */
const STEPS_A_PART = 2_000;

/** A move gives one letter of the key, or the step, another value. */
export function keySpaceOf(letters: Uint8Array, period: number): KeySpace {
  const columns = columnsOf(VIGENERE, letters, SIZE * period);
  const places = letterPlaces(columns.rows);
  const parts = period + 1;
  return {
    parts,
    length: places.length,
    randomKey: (random) => Uint8Array.from({ length: parts }, () => randomIndex(random, SIZE)),
    move(key, part, random): void {
      key[part] = (key[part] + 1 + randomIndex(random, SIZE - 1)) % SIZE;
    },
    decipher: (key, into) => void decipher(columns, asVigenere(key), into),
    // A letter depends on the step as well as on its column.
    partAt: (_key, place, random) => (random() < 1 / parts ? period : places[place] % period),
    logKeyCount: parts * Math.log(SIZE),
    cycleSteps: STEPS_A_PART * parts,
    diagram: (key) => ({
      rows: [[...fromCodes(lettersOf(key)).toUpperCase(), String(signedStep(key))]],
      labels: [...Array.from({ length: period }, () => ''), 'step'],
    }),
  };
}
