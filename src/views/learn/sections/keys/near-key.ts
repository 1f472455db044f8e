import { caesarKey, type Key } from '../../../../core/decode/ciphers/substitution/key';
import { letterCode } from '../../../../core/decode/language/alphabet';

export const swapped = (key: Key, a: number, b: number): Key => key.with(a, key[b]).with(b, key[a]);

const [i, j, n, q] = Array.from('ijnq', (letter) => letterCode(letter));

/** The key that deciphers the book's message, spoiled by two swaps. */
export const NEAR_KEY = swapped(swapped(caesarKey(-1), i, q), j, n);
