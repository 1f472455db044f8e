import { isSymbol, KEPT, LETTERS, type Alphabet } from '../language/alphabet';
import type { Layout } from '../language/layout/layout';

export { SPACINGS, type Spacing } from '../language/layout/layout';

export const SYMBOL_KINDS = ['letters', 'numbers', 'symbols'] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** A ciphertext as symbols, no more different ones than its alphabet has letters, and whatever passes through between them. */
export interface Message extends Layout {
  kind: SymbolKind;
  alphabet: Alphabet;
  /** Codes of symbols, in their natural order if they have one, and of letters that are KEPT. */
  symbols: Uint8Array;
  /** Beside `symbols`: how each kept letter is written. The second half of ß is written as nothing. */
  kept: string[];
  /** How each symbol is written. Empty for a symbol that has no spelling. */
  names: string[];
  /** How many symbols the writer had to choose from, where that is fewer than the letters, as with digits. */
  possibleSymbols?: number;
}

/** The first symbols of a message, or all of a short one. */
export function opening(message: Message, length: number): Message {
  const { symbols, kept, capitals, gaps } = message;
  if (symbols.length <= length) return message;
  return {
    ...message,
    symbols: symbols.slice(0, length),
    kept: kept.slice(0, length),
    capitals: capitals.slice(0, length),
    gaps: [...gaps.slice(0, length), '…'],
  };
}

/** The symbols from `start` up to `end`, with the gaps on both sides. */
export const sliceOf = (message: Message, start: number, end: number): Message => ({
  ...message,
  symbols: message.symbols.slice(start, end),
  kept: message.kept.slice(start, end),
  capitals: message.capitals.slice(start, end),
  gaps: message.gaps.slice(start, end + 1),
});

/** A message under some key. `gaps[i]` comes before `letters[i]`. */
export interface Writing {
  letters: string[];
  gaps: string[];
}

/** The letter codes that symbols have under a key, written over `letters` if that is given. */
export function substitute(
  symbols: Uint8Array,
  key: ArrayLike<number>,
  letters: Uint8Array = new Uint8Array(symbols.length),
): Uint8Array {
  for (let at = 0; at < symbols.length; at++) letters[at] = key[symbols[at]];
  return letters;
}

/** A message's letter codes under no key. */
export const lettersOf = ({ symbols }: Message): Uint8Array =>
  symbols.map((symbol) => symbol % KEPT);

/** A plaintext's letter codes as characters, with the message's capitals and kept letters. */
export const writtenLetters = (
  { symbols, kept, capitals }: Message,
  letters: Uint8Array,
): string[] =>
  Array.from(symbols, (symbol, at) => {
    if (!isSymbol(symbol)) return kept[at];
    return capitals[at] ? LETTERS[letters[at]].toUpperCase() : LETTERS[letters[at]];
  });

/** Each symbol read as a letter. */
export const lettersUnder = (message: Message, key: ArrayLike<number>): string[] =>
  writtenLetters(message, substitute(message.symbols, key));

export const textOf = ({ letters, gaps }: Writing): string =>
  gaps[0] + letters.map((letter, i) => letter + gaps[i + 1]).join('');

export const spell = (message: Message, key: ArrayLike<number>): string =>
  textOf({ letters: lettersUnder(message, key), gaps: message.gaps });

/** The symbols that occur, in order of first appearance. */
export const symbolsIn = (symbols: Uint8Array): number[] => [...new Set(symbols)].filter(isSymbol);

/** Cipher letters are shown as capitals, to tell them from plain ones. */
export const shownName = ({ kind, names }: Message, symbol: number): string =>
  kind === 'letters' ? names[symbol].toUpperCase() : names[symbol];
