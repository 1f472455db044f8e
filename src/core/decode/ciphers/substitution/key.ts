import { range, sum } from '../../../arrays';
import { InputError } from '../../../input-error';
import { fromCodes, LATIN, letterCode, toCodes, type Alphabet } from '../../language/alphabet';
import type { Message } from '../../message/message';
import { shuffle, type Random } from '../../../random';

/** A permutation of the letters: `key[a]` is the letter that replaces `a`. */
export type Key = Uint8Array;

/** The key that sends the letter at each place of the alphabet to the one at `placeFor` it. */
export function keyByPlace(alphabet: Alphabet, placeFor: (place: number) => number): Key {
  const codes = toCodes(alphabet);
  const key = new Uint8Array(codes.length);
  codes.forEach((code, place) => (key[code] = codes.at(placeFor(place) % codes.length) ?? 0));
  return key;
}

export const caesarKey = (shift: number, alphabet: Alphabet = LATIN): Key =>
  keyByPlace(alphabet, (place) => place + shift);

export function randomKey(random: Random, size: number = LATIN.length): Key {
  return shuffle(random, Uint8Array.from(range(size)));
}

/** A random key under which no letter stands for itself. About one shuffle in e is such a key. */
export function randomDerangement(random: Random): Key {
  const key = randomKey(random);
  return key.some((to, from) => to === from) ? randomDerangement(random) : key;
}

/** ln of the number of ways to give letters to so many symbols. */
export const logKeyCount = (symbols: number): number =>
  sum(range(symbols).map((taken) => Math.log(LATIN.length - taken)));

export function invertKey(key: Key): Key {
  const inverse = new Uint8Array(key.length);
  key.forEach((to, from) => (inverse[to] = from));
  return inverse;
}

/** The keyword's letters without repeats, then the rest of the alphabet in order. */
export const keywordKey = (keyword: Iterable<number>): Key =>
  Uint8Array.from(new Set([...keyword, ...caesarKey(0)]));

/** Reads a whole cipher alphabet, or a keyword to start one. */
export function parseKey(text: string): Key {
  const characters = Array.from(text.replace(/[\s,]/g, ''));
  const stranger = characters.find((character) => letterCode(character) < 0);
  if (stranger) throw new InputError(`A key holds only the letters a–z, not “${stranger}”.`);
  if (characters.length === 0) throw new InputError('Type all 26 letters, or a keyword.');
  const codes = characters.map((character) => letterCode(character));
  const repeat = codes.find((code, i) => codes.indexOf(code) < i);
  if (codes.length === LATIN.length && repeat !== undefined) {
    throw new InputError(`A key uses each letter once, but this has “${LATIN[repeat]}” twice.`);
  }
  return keywordKey(codes);
}

export const isShift = (text: string): boolean => /^\s*[-+]?\d{1,9}\s*$/.test(text);

/** Reads a Caesar shift too. */
export const readKey = (text: string): Key =>
  isShift(text) ? caesarKey(Number(text)) : parseKey(text);

/** Substitutes a–z, keeping case. Everything else passes through. */
export function applyKey(text: string, key: Key): string {
  return text.replace(/[a-zA-Z]/g, (character) => {
    const letter = LATIN[key[letterCode(character)]];
    return character < 'a' ? letter.toUpperCase() : letter;
  });
}

/** A key that turns one text into the other, if any does. */
export function keyBetween(from: string, to: string): Key {
  const [source, target] = [from, to].map((text) =>
    keywordKey(Array.from(text, (character) => letterCode(character)).filter((code) => code >= 0)),
  );
  return invertKey(source).map((place) => target[place]);
}

/** Whether some key turns `plaintext` into `ciphertext`. */
export const isEncipherment = (plaintext: string, ciphertext: string): boolean =>
  applyKey(plaintext, keyBetween(plaintext, ciphertext)) === ciphertext;

/** The cipher alphabet of a deciphering key, if the message is written in a–z. */
export function writeKey(key: Key, { kind, alphabet }: Message): string | undefined {
  if (kind !== 'letters' || alphabet !== LATIN) return undefined;
  return fromCodes(invertKey(key.subarray(0, LATIN.length)));
}
