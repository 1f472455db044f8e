import { randomIndex, type Random } from '../../../../random';
import type { LetterModel } from '../../../language/model/letter-model';
import { anneal, type ScoredKey } from '../../../search/anneal';
import { modulo } from '../../periodic/tableau';
import { decipher, periodOf, SHIFTS, typeOf } from '../alphabets';
import { headsLogp, moveAnywhere } from './alphabet-search';
import { editKeyword, slideColumn, swapLetter } from './moves';
import { KeyWalker } from './walker';

const STEPS = 3_000;
/** For each letter. */
const TEMPERATURES = { hot: 0.03, cold: 0.005 };
/** A round that gains less than this for each letter is the last. */
const LEAST_GAIN = 0.03;
/** The shares of moves that slide a column, and that swap two letters. The rest edit a keyword. */
const [SLIDES, SWAPS] = [0.1, 0.45];

/** ln p of the plaintext by letter n-grams, and of the alphabets. */
export function scorerOf(letters: Uint8Array, model: LetterModel): (key: Uint8Array) => number {
  const plain = new Uint8Array(letters.length);
  const letterAt = (at: number): number => plain[at];
  return (key) => {
    decipher(key, letters, plain);
    return model.runLogp(plain.length, letterAt) + headsLogp(key, typeOf(key));
  };
}

/** Anneals a key that may be nearly right, within its type, for as long as that pays. */
export function* mend(
  start: Uint8Array,
  scoreOf: (key: Uint8Array) => number,
  letters: number,
  random: Random,
): Generator<Uint8Array[], ScoredKey, void> {
  const type = typeOf(start);
  function change(key: Uint8Array): void {
    const choice = random();
    if (choice < SLIDES) return slideColumn(key, randomIndex(random, periodOf(key)), random);
    if (choice < SLIDES + SWAPS) return moveAnywhere(key, type, swapLetter, random);
    moveAnywhere(key, type, editKeyword, random);
    // A letter more or less in a keyword moves much of its alphabet by one place.
    const by = Math.round(2 * random()) - 1;
    for (let at = SHIFTS; at < key.length; at++) key[at] = modulo(key[at] + by);
  }
  const cycle = {
    hot: TEMPERATURES.hot * letters,
    cold: TEMPERATURES.cold * letters,
    steps: STEPS,
  };
  for (let key = start; ;) {
    const walker = new KeyWalker(key, change, scoreOf);
    const before = walker.score;
    key = anneal(walker, cycle, random);
    const score = scoreOf(key);
    if (score - before < LEAST_GAIN * letters) return { key, score };
    yield [];
  }
}
