import { logFactorial, range } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import { createRandom, randomIndex } from '../../../random';
import { isSymbol, LATIN } from '../../language/alphabet';
import type { Message } from '../../message/message';
import { cutAt, joinLetters } from '../../message/reading/pieces';
import type { Ciphertext } from '../ciphertext';
import { PLAIN_SPAN } from '../codes/code';
import { readLetters } from '../keyed/letters';
import { groupOf, marksOfGroups, SHOWN_MARKS, streamOf } from './stream';

/** A cipher that cuts a Morse stream into groups, and writes a symbol for each. A key has each symbol's group. */
export interface MorseSystem {
  name: string;
  symbols: string;
  /** The marks in a group. */
  width: number;
  /** From `marksOfGroups`. */
  marks: Uint8Array;
  groups: number;
  /** Whether each group has just one symbol. */
  isOneToOne: boolean;
  readKey(text: string): Uint8Array;
  writeKey(key: Uint8Array): string;
}

/** In a key, the group of a symbol that has none. */
export const UNUSED = 255;

export function morseSystem(system: Omit<MorseSystem, 'marks' | 'isOneToOne'>): MorseSystem {
  const { width, groups, symbols } = system;
  return { ...system, marks: marksOfGroups(width), isOneToOne: groups === symbols.length };
}

/** In fives, as the word breaks are in the stream. */
export function encipher(system: MorseSystem, text: string, written: string): string {
  const { symbols, width, groups, readKey } = system;
  const key = readKey(written);
  const choices = range(groups).map((group) => [...symbols].filter((_, at) => key[at] === group));
  const random = createRandom(0, 'morse');
  return streamOf(text)
    .replace(new RegExp(`.{1,${width}}`, 'g'), (marks) => {
      const own = choices[groupOf(marks.padEnd(width, 'x'))];
      return own[randomIndex(random, own.length)];
    })
    .replace(/.{5}(?=.)/g, '$& ');
}

export const shownGroups = ({ groups, width, marks }: MorseSystem): string[] =>
  range(groups).map((group) =>
    Array.from(
      marks.subarray(width * group, width * (group + 1)),
      (mark) => SHOWN_MARKS[mark],
    ).join(''),
  );

export function marksUnder(
  { width, marks }: MorseSystem,
  key: Uint8Array,
  symbols: Uint8Array,
): Uint8Array {
  const stream = new Uint8Array(width * symbols.length);
  for (let at = 0; at < symbols.length; at++)
    for (let i = 0; i < width; i++) stream[width * at + i] = marks[width * key[symbols[at]] + i];
  return stream;
}

function readDigits({ name, symbols }: MorseSystem, text: string): Message {
  const stranger = text.match(new RegExp(`(?![${symbols}])[\\p{L}\\p{N}]`, 'u'))?.[0];
  if (stranger || !/\d/.test(text))
    throw new InputError(
      `${name} is written in the digits ${symbols.includes('0') ? 0 : 1} to 9, and the message has ${stranger ? quote(stranger) : 'none'}.`,
    );
  const { spellings, gaps } = joinLetters(cutAt(text, /\d/g), false);
  return {
    kind: 'numbers',
    alphabet: LATIN,
    symbols: Uint8Array.from(spellings, (digit) => symbols.indexOf(digit)),
    kept: spellings.map(() => ''),
    capitals: new Uint8Array(spellings.length),
    gaps,
    names: [...symbols],
    possibleSymbols: symbols.length,
  };
}

export const isInDigits = ({ symbols }: MorseSystem): boolean => /\d/.test(symbols);

/** Throws an InputError if the ciphertext is not in the system's symbols. */
export function messageOf(system: MorseSystem, ciphertext: Ciphertext): Message {
  const message = isInDigits(system)
    ? readDigits(system, ciphertext.text)
    : readLetters(ciphertext).message;
  // The plaintext has no place for these, and they must not be lost.
  const isBroken = message.gaps
    .slice(1, -1)
    .some((gap) => gap.includes(PLAIN_SPAN) || /\d/.test(gap));
  if (isBroken || !message.symbols.every(isSymbol))
    throw new InputError(`${system.name} has no other characters among its ${message.kind}.`);
  return message;
}

export const logKeyCount = ({ isOneToOne, groups, symbols }: MorseSystem): number =>
  isOneToOne ? logFactorial(groups) : symbols.length * Math.log(groups);
