// A key is the plain alphabet, then the cipher alphabet, then how far that is slid for each column.
import { range } from '../../../arrays';
import { SIZE, tableauOf, type Tableau } from '../periodic/tableau';

/** In I only the plain alphabet is keyed, in II only the cipher's, in III both alike, and in IV each its own way. */
export const TYPES = ['I', 'II', 'III', 'IV'] as const;
export type Type = (typeof TYPES)[number];

export const [PLAIN, CIPHER, SHIFTS] = [0, SIZE, 2 * SIZE];
/** Where in a key each alphabet starts that a type is free to choose. */
export const KEYED: Record<Type, number[]> = {
  I: [PLAIN],
  II: [CIPHER],
  III: [PLAIN],
  IV: [PLAIN, CIPHER],
};

export const alphabetAt = (key: Uint8Array, start: number): Uint8Array =>
  key.subarray(start, start + SIZE);
export const shiftsOf = (key: Uint8Array): Uint8Array => key.subarray(SHIFTS);
export const periodOf = (key: Uint8Array): number => key.length - SHIFTS;

/** Writes the keyword's distinct letters, and then the rest in order, from `key[start]` on. */
export function writeKeyed(keyword: ArrayLike<number>, key: Uint8Array, start: number): void {
  let [used, at] = [0, start];
  for (let i = 0; i < keyword.length; i++) {
    const letter = keyword[i];
    if (letter >= SIZE || used & (1 << letter)) continue;
    used |= 1 << letter;
    key[at++] = letter;
  }
  for (let letter = 0; letter < SIZE; letter++) if (!(used & (1 << letter))) key[at++] = letter;
}

/** How many letters come before those that end an alphabet in order. */
export function headLength(key: Uint8Array, start: number): number {
  let length = SIZE - 1;
  while (length > 0 && key[start + length - 1] < key[start + length]) length--;
  return length;
}

/** With both alphabets in order, and no column slid. */
export const straightKey = (period: number): Uint8Array =>
  Uint8Array.from(range(SHIFTS + period), (at) => (at < SHIFTS ? at % SIZE : 0));

/** After a change to the plain alphabet of type III, makes the cipher alphabet the same again. */
export function tie(key: Uint8Array, type: Type): void {
  if (type === 'III') key.copyWithin(CIPHER, PLAIN, PLAIN + SIZE);
}

/** The first type that has this key. */
export function typeOf(key: Uint8Array): Type {
  if (headLength(key, CIPHER) === 0) return 'I';
  if (headLength(key, PLAIN) === 0) return 'II';
  return alphabetAt(key, PLAIN).every((letter, at) => letter === key[CIPHER + at]) ? 'III' : 'IV';
}

export function tableauFor(key: Uint8Array): Tableau {
  const placeOf = range(SIZE).map((letter) => key.indexOf(letter, PLAIN));
  return tableauOf((plain, shift) => key[CIPHER + ((placeOf[plain] + shift) % SIZE)]);
}

const places = new Uint8Array(SIZE);

/** It builds no tableau, as a search changes the alphabets at every step. */
export function decipher(
  key: Uint8Array,
  letters: Uint8Array,
  into: Uint8Array = new Uint8Array(letters.length),
): Uint8Array {
  for (let place = 0; place < SIZE; place++) places[key[CIPHER + place]] = place;
  for (let at = 0, column = SHIFTS; at < letters.length; at++) {
    into[at] = key[PLAIN + ((places[letters[at]] + SIZE - key[column]) % SIZE)];
    if (++column === key.length) column = SHIFTS;
  }
  return into;
}
