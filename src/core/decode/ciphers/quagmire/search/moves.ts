import { randomIndex, type Random } from '../../../../random';
import { SIZE } from '../../periodic/tableau';
import { headLength, SHIFTS, writeKeyed } from '../alphabets';
import { LONGEST_HEAD } from '../prior';

/** Changes the alphabet that starts at `key[start]`, at one of its places. */
export type Move = (key: Uint8Array, start: number, place: number, random: Random) => void;

const another = (value: number, random: Random): number =>
  (value + 1 + randomIndex(random, SIZE - 1)) % SIZE;

export function slideColumn(key: Uint8Array, column: number, random: Random): void {
  key[SHIFTS + column] = another(key[SHIFTS + column], random);
}

export function swap(key: Uint8Array, a: number, b: number): void {
  const letter = key[a];
  key[a] = key[b];
  key[b] = letter;
}

export const swapLetter: Move = (key, start, place, random) =>
  swap(key, start + place, start + another(place, random));

/** The shares of keyword moves that exchange a letter, and that insert one. The rest drop one. */
const [EXCHANGE, INSERT] = [0.5, 0.35];
const keyword: number[] = [];

/** Puts the place's letter into the keyword, or drops one from it, and keeps the rest in order. */
export const editKeyword: Move = (key, start, place, random) => {
  const length = Math.min(LONGEST_HEAD, headLength(key, start));
  const [choice, at] = [random(), randomIndex(random, length + 1)];
  const isExchange = choice < EXCHANGE;
  const isInsertion = !isExchange && choice < EXCHANGE + INSERT;
  if (isExchange) swap(key, start + place, start + at);
  const dropped = isExchange ? -1 : isInsertion ? place : at;
  keyword.length = 0;
  for (let i = 0; i <= length; i++) {
    if (i === at && !(isExchange || isInsertion)) continue;
    if (i === at) keyword.push(key[start + (isExchange ? at : place)]);
    if (i < length && i !== dropped) keyword.push(key[start + i]);
  }
  writeKeyed(keyword, key, start);
};
