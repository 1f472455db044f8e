import { KEPT, LATIN, MOST_LETTERS, OPEN, type Alphabet } from '../../language/alphabet';
import { substitute } from '../../message/message';

/**
 * The letter of each symbol, or OPEN. Further entries let an apostrophe, OPEN itself and kept letters
 * pass through, so that inner loops need no test. A letter that the alphabet lacks is its own symbol's.
 */
export type PartialKey = Uint8Array;
export const KEY_LENGTH = KEPT + LATIN.length;

const PASSING = Uint8Array.from({ length: KEY_LENGTH }, (_, code) => code % KEPT);

export function partialKey(letters: ArrayLike<number>): PartialKey {
  const key = PASSING.slice();
  key.set(letters);
  return key;
}

export const openKey = ({ length }: Alphabet): PartialKey => PASSING.slice().fill(OPEN, 0, length);

/** Deciphers these symbols under any key. Each call overwrites what the last one returned. */
export function decipherer(symbols: Uint8Array): (key: PartialKey) => Uint8Array {
  const letters = new Uint8Array(symbols.length);
  return (key) => substitute(symbols, key, letters);
}

/** The symbol that has this letter, or −1. */
export const symbolFor = (key: PartialKey, letter: number): number =>
  key.lastIndexOf(letter, MOST_LETTERS - 1);

/** One bit for each letter that has a symbol. */
export function usedLetters(key: PartialKey): number {
  let used = 0;
  for (let symbol = 0; symbol < MOST_LETTERS; symbol++) {
    if (key[symbol] !== OPEN) used |= 1 << key[symbol];
  }
  return used;
}

/** The lowest of a set of letters, which has one bit for each. */
export const firstLetterIn = (letters: number): number => 31 - Math.clz32(letters & -letters);

/** Gives the letters that are left to the symbols that are open. */
export function completed(key: PartialKey): PartialKey {
  const used = usedLetters(key);
  const full = key.slice();
  for (let symbol = 0, letter = 0; symbol < MOST_LETTERS; symbol++) {
    if (full[symbol] !== OPEN) continue;
    while (used & (1 << letter)) letter++;
    full[symbol] = letter++;
  }
  return full;
}

/** The key with `symbols` read as `letters`, or nothing if it already says otherwise. */
export function extended(
  key: PartialKey,
  symbols: ArrayLike<number>,
  letters: ArrayLike<number>,
): PartialKey | undefined {
  const next = key.slice();
  for (let i = 0; i < symbols.length; i++) {
    if (next[symbols[i]] === letters[i]) continue;
    if (next[symbols[i]] !== OPEN || symbolFor(next, letters[i]) >= 0) return undefined;
    next[symbols[i]] = letters[i];
  }
  return next;
}

/** Whether `key` gives each symbol that `partial` sets the same letter. */
export function agreesWith(partial: PartialKey, key: ArrayLike<number>): boolean {
  for (let symbol = 0; symbol < MOST_LETTERS; symbol++) {
    if (partial[symbol] !== OPEN && partial[symbol] !== key[symbol]) return false;
  }
  return true;
}

/** One bit for each letter that the key which starts at `keys[at]` gives to no symbol. */
export function freeLetters(keys: Uint8Array, at: number): number {
  let used = 0;
  for (let symbol = 0; symbol < MOST_LETTERS; symbol++) used |= 1 << keys[at + symbol];
  return ~used & ((1 << MOST_LETTERS) - 1);
}
