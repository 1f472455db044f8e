import { range } from '../../../arrays';
import { InputError } from '../../../input-error';
import { isSymbol, KEPT, LATIN } from '../../language/alphabet';
import { readCryptogram } from '../../message/cryptogram';
import {
  opening,
  spell,
  textOf,
  writtenLetters,
  type Message,
  type Spacing,
} from '../../message/message';
import { possibleSpacings } from '../../message/spacing';
import type { Ciphertext } from '../ciphertext';
import type { Decipherer } from '../key-form';

export const CAPITALS = [...LATIN.toUpperCase()];

/**
 * The ciphertext as letters a–z, with each spacing that it may have. Numbers in order, such as A1Z26's,
 * count as letters. An accented letter is KEPT: it passes through, and uses up no key.
 */
export function readLetters(ciphertext: Ciphertext): { message: Message; spacings: Spacing[] } {
  const message = readCryptogram(ciphertext, LATIN);
  if (!message.names.every(Boolean))
    throw new InputError(
      `This cipher is written in letters, and the message is in ${message.kind}.`,
    );
  return {
    message,
    spacings: ciphertext.spacing ? [ciphertext.spacing] : possibleSpacings(message),
  };
}

/** A letter code for each of the symbols: the next of `plain`, or the letter that was kept. */
export function withKept(symbols: Uint8Array, plain: Uint8Array): Uint8Array {
  let next = 0;
  return symbols.map((symbol) => (isSymbol(symbol) ? plain[next++] : symbol - KEPT));
}

export const groupsOf = (size: number): string => (size === 2 ? 'pairs' : `groups of ${size}`);

/** For a cipher that leaves each letter in its place, and takes them `together` at a time. */
export function inLayout(
  message: Message,
  decipher: (key: Uint8Array, letters: Uint8Array) => Uint8Array,
  together: number = 1,
): Decipherer {
  const all = message.symbols.filter(isSymbol);
  if (all.length % together !== 0)
    throw new InputError(
      `This cipher is written in ${groupsOf(together)}, and the message has ${all.length} letters.`,
    );
  function plaintext(key: Uint8Array, length: number): string {
    const part = opening(message, length);
    const plain = decipher(key, all.subarray(0, together * Math.ceil(length / together)));
    const letters = writtenLetters(part, withKept(part.symbols, plain));
    return textOf({ letters, gaps: part.gaps });
  }
  return { ciphertext: spell(message, range(LATIN.length)), plaintext };
}
