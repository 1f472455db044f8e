import { LETTER_COUNT } from '../language/alphabet';
import { OPEN, SPACE } from '../language/model/letter-model';

/**
 * The letter of each symbol, or OPEN. Two more entries let code 26 (an apostrophe or a space) and
 * OPEN itself pass through, so that inner loops need no test.
 */
export type PartialKey = Uint8Array;
export const KEY_LENGTH = OPEN + 1;

export function partialKey(letters: ArrayLike<number> = []): PartialKey {
  const key = new Uint8Array(KEY_LENGTH).fill(OPEN);
  key.set(letters);
  key[SPACE] = SPACE;
  return key;
}

/** One bit for each letter that has a symbol. */
export function usedLetters(key: PartialKey): number {
  let used = 0;
  for (let symbol = 0; symbol < LETTER_COUNT; symbol++) {
    if (key[symbol] !== OPEN) used |= 1 << key[symbol];
  }
  return used;
}

/** Gives the letters that are left to the symbols that are open. */
export function completed(key: PartialKey): PartialKey {
  const used = usedLetters(key);
  const full = key.slice();
  for (let symbol = 0, letter = 0; symbol < LETTER_COUNT; symbol++) {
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
    if (next[symbols[i]] !== OPEN || next.includes(letters[i])) return undefined;
    next[symbols[i]] = letters[i];
  }
  return next;
}

/** Whether `key` gives each symbol that `partial` sets the same letter. */
export function agreesWith(partial: PartialKey, key: ArrayLike<number>): boolean {
  for (let symbol = 0; symbol < LETTER_COUNT; symbol++) {
    if (partial[symbol] !== OPEN && partial[symbol] !== key[symbol]) return false;
  }
  return true;
}
