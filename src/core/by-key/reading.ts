import type { CipherId } from '../ciphers';
import type { Ciphertext } from '../ciphers/cipher';
import { PLAIN_SPAN } from '../ciphers/codes/code';
import type { Decipherer } from '../ciphers/key-form';
import { InputError } from '../input-error';
import type { Cryptogram } from '../message/cryptogram';
import { createRandom, randomIndex, type Random } from '../random';
import { formOf, repeatedCells, unusedValues, type KeyAttempt } from './attempt';

/** A ciphertext with any codes taken off, and its answer. */
export interface KeyPuzzle {
  cryptogram: Cryptogram;
  cipher: CipherId;
  /** As people write it. */
  key: string;
  variant?: string;
}

export interface KeyReading {
  /** The characters of the text's opening. Empty where the key does not yet settle one. */
  characters: string[];
  isSolved: boolean;
  /** Why there is no text, if the kind does not fit the message or the cells make no key. */
  refusal?: string;
}

/** More than it takes to find any key, and few enough to follow each keystroke. */
const LETTERS_SHOWN = 600;
/** A character counts as settled if so many random ways to finish the key agree on it. */
const COMPLETIONS = 64;

function decipherer({ cryptogram, variant }: KeyPuzzle, cipher: CipherId): Decipherer {
  const ciphertext: Ciphertext = { ...cryptogram, keyed: 'usually', isDecoded: false };
  return formOf(cipher).decipherer(ciphertext, variant);
}

function completed(attempt: KeyAttempt, random: Random): string[] {
  const { isArrangement, values } = formOf(attempt.cipher);
  const pool = isArrangement ? unusedValues(attempt) : values(attempt.size);
  return attempt.cells.map((cell) => {
    if (cell) return cell;
    const at = randomIndex(random, pool.length);
    return isArrangement ? pool.splice(at, 1)[0] : pool[at];
  });
}

/** Keys that have the cells that are filled. A value that is used twice counts in neither place. */
function keysLike(attempt: KeyAttempt): Uint8Array[] {
  const repeated = repeatedCells(attempt).filter((at) => !attempt.given.includes(at));
  const cells = attempt.cells.map((cell, at) => (repeated.includes(at) ? '' : cell));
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

/** Reads the puzzle under any attempt, whole or partial. */
export function readerOf(puzzle: KeyPuzzle): (attempt: KeyAttempt) => KeyReading {
  const decipherers: Partial<Record<CipherId, Decipherer>> = {};
  function under(cipher: CipherId, key: Uint8Array): string[] {
    const decipher = (decipherers[cipher] ??= decipherer(puzzle, cipher));
    return [...decipher(key, LETTERS_SHOWN).replaceAll(PLAIN_SPAN, ' ')];
  }
  const lettersIn = (characters: string[]): string =>
    characters.join('').toLowerCase().replace(/\P{L}/gu, '');
  const { read, keyOf } = formOf(puzzle.cipher);
  const { size, fillings } = read(puzzle.key);
  const answer = lettersIn(under(puzzle.cipher, keyOf(fillings[0], size)));

  return (attempt) => {
    try {
      const [first, ...others] = keysLike(attempt).map((key) => under(attempt.cipher, key));
      const characters = first.map((character, at) =>
        others.every((other) => other[at] === character) ? character : '',
      );
      return { characters, isSolved: lettersIn(characters) === answer };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { characters: [], isSolved: false, refusal: error.message };
    }
  };
}
