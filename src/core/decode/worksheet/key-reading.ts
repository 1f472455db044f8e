import { memoize } from 'es-toolkit';
import type { CipherId } from '../ciphers';
import type { Ciphertext } from '../ciphers/ciphertext';
import { PLAIN_SPAN } from '../ciphers/codes/code';
import { InputError } from '../../input-error';
import type { Cryptogram } from '../message/cryptogram';
import { createRandom, randomIndex, type Random } from '../../random';
import { cellName, formOf, sheetOfKey, type KeyAnswer, type KeyAttempt } from './key-attempt';
import { oneToOneGroups, repeats, unusedValues } from './sheet';

/** A ciphertext with any codes taken off, and its answer. */
interface KeyPuzzle {
  cryptogram: Cryptogram;
  /** Left out while it is unknown, or if it has no key of this sort. */
  answer?: KeyAnswer;
  variant?: string;
}

export interface KeyReading {
  /** The text's opening, cut where a line may break. UNSETTLED stands where the key leaves a letter open. */
  words: { plain: string; cipher: string }[];
  isSolved: boolean;
  /** Why there is no text, if the kind does not fit the message or the cells make no key. */
  refusal?: string;
}

/** More than it takes to find any key, and few enough to follow each keystroke. */
const LETTERS_SHOWN = 600;
/** A character counts as settled if so many random ways to finish the key agree on it. */
const COMPLETIONS = 128;
const UNSETTLED = '_';
/** So many characters fit a phone's line. */
const LONGEST_WORD = 20;

function completed(attempt: KeyAttempt, random: Random): string[] {
  const sheet = sheetOfKey(attempt);
  const groups = oneToOneGroups(sheet);
  const pools = groups.map((group) => unusedValues(sheet, group));
  return attempt.cells.map((cell, at) => {
    if (cell) return cell;
    const pool = pools[groups.findIndex((group) => group.includes(cellName(at)))] ?? [
      ...(formOf(attempt.cipher).tellingValues?.(attempt.size) ?? sheet.values),
    ];
    return pool.splice(randomIndex(random, pool.length), 1)[0];
  });
}

/** Keys that have the cells that are filled. A value that is used twice counts in neither place. */
function keysLike(attempt: KeyAttempt): Uint8Array[] {
  const repeated = [...repeats(sheetOfKey(attempt)).values()].flat();
  const counts = (at: number): boolean =>
    attempt.given.includes(at) || !repeated.includes(cellName(at));
  const cells = attempt.cells.map((cell, at) => (counts(at) ? cell : ''));
  const { keyOf } = formOf(attempt.cipher);
  if (cells.every(Boolean)) return [keyOf(cells, attempt.size)];
  const random = createRandom(0, 'completions');
  const keys = Array.from({ length: COMPLETIONS }).flatMap(() => {
    try {
      return [keyOf(completed({ ...attempt, cells }, random), attempt.size)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  if (keys.length === 0) throw new InputError('No key of this kind has these parts.');
  return keys;
}

/** The ciphertext's spaces decide the cuts, so nothing jumps as the key changes. */
function wordsOf(plain: string[], cipher: string[]): KeyReading['words'] {
  const words: KeyReading['words'] = [];
  const spaced = (some: string[]): string => some.join('').replace(/\s/g, ' ');
  for (let start = 0, end = 1; end <= plain.length; end++) {
    const startsWord = /\s/.test(cipher[end - 1]) && !/\s/.test(cipher[end]);
    if (end < plain.length && end - start < LONGEST_WORD && !startsWord) continue;
    words.push({
      plain: spaced(plain.slice(start, end)),
      cipher: spaced(cipher.slice(start, end)),
    });
    start = end;
  }
  return words;
}

const charactersOf = (text: string): string[] => [...text.replaceAll(PLAIN_SPAN, ' ')];
const lettersIn = (characters: string[]): string =>
  characters.join('').toLowerCase().replace(/\P{L}/gu, '');

/** Reads the puzzle under any attempt, whole or partial. */
export function readerOf({
  cryptogram,
  variant,
  answer,
}: KeyPuzzle): (attempt: KeyAttempt) => KeyReading {
  const ciphertext: Ciphertext = { ...cryptogram, keyed: 'usually', isDecoded: false };
  const deciphererOf = memoize((cipher: CipherId) =>
    formOf(cipher).decipherer(ciphertext, variant),
  );
  const under = (cipher: CipherId, key: Uint8Array): string[] =>
    charactersOf(deciphererOf(cipher).plaintext(key, LETTERS_SHOWN));
  const rightLetters = memoize(({ cipher, key }: KeyAnswer) => {
    const { read, keyOf } = formOf(cipher);
    const { size, fillings } = read(key);
    return lettersIn(under(cipher, keyOf(fillings[0], size)));
  });

  return (attempt) => {
    try {
      const [first, ...others] = keysLike(attempt).map((key) => under(attempt.cipher, key));
      const plain = first.map((character, at) =>
        others.every((other) => other[at] === character) ? character : UNSETTLED,
      );
      return {
        words: wordsOf(plain, charactersOf(deciphererOf(attempt.cipher).ciphertext)),
        isSolved: answer !== undefined && lettersIn(plain) === rightLetters(answer),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { words: [], isSolved: false, refusal: error.message };
    }
  };
}
