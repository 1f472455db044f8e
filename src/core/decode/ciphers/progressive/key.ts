// A key is its letters, and then the step that is added to them each time that they repeat.
import { InputError, quote } from '../../../input-error';
import { fold, fromCodes, LATIN, toCodes } from '../../language/alphabet';
import { modulo, SIZE } from '../periodic/tableau';

export const keyOf = (letters: ArrayLike<number>, step: number): Uint8Array =>
  Uint8Array.from([...Array.from(letters), step]);
export const periodOf = (key: Uint8Array): number => key.length - 1;
export const lettersOf = (key: Uint8Array): Uint8Array => key.subarray(0, -1);
export const stepOf = (key: Uint8Array): number => key[key.length - 1];

/** Takes "oak (step 2)", "oak, 2" and the like. The step is 1 if it is left out. */
export function readKey(text: string): Uint8Array {
  const written = fold(text, LATIN)
    .replaceAll('−', '-')
    .replace(/[\s,;:/()'’]+/g, ' ')
    .trim();
  const [, word, step = '1'] =
    /^([a-z][a-z ]*?)(?:(?: step)? ?([-+]?\d{1,9}))?$/.exec(written) ?? [];
  if (!word)
    throw new InputError(
      `${quote(text)} is no progressive key. Give a word, and what is added each time that it repeats, such as "oak, 1".`,
    );
  return keyOf(toCodes(word.replaceAll(' ', '')), modulo(Number(step)));
}

/** From −12 to 13. */
export const signedStep = (key: Uint8Array): number =>
  stepOf(key) > SIZE / 2 ? stepOf(key) - SIZE : stepOf(key);

export const writeKey = (key: Uint8Array): string =>
  `${fromCodes(lettersOf(key))} (step ${signedStep(key)})`;

/** The Vigenère key that acts alike: 26 rounds of the letters. */
export function asVigenere(key: Uint8Array): Uint8Array {
  const [period, step] = [periodOf(key), stepOf(key)];
  const shifts = new Uint8Array(SIZE * period);
  for (let at = 0; at < shifts.length; at++)
    shifts[at] = at < period ? key[at] : (shifts[at - period] + step) % SIZE;
  return shifts;
}

/** The shortest key that acts alike: "abc" with a step of 3 is "a" with a step of 1. */
export function shortestKey(key: Uint8Array): Uint8Array {
  const shifts = asVigenere(key);
  for (let period = 1; period < periodOf(key); period++) {
    const step = modulo(shifts[period] - shifts[0]);
    if (shifts.every((shift, at) => at < period || shift === (shifts[at - period] + step) % SIZE))
      return keyOf(shifts.subarray(0, period), step);
  }
  return key;
}
