import { LETTERS } from '../language/alphabet';

export const SYMBOL_KINDS = ['letters', 'numbers', 'symbols'] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** Whether the ciphertext's spaces are the plaintext's. */
export const SPACINGS = ['words', 'none'] as const;
export type Spacing = (typeof SPACINGS)[number];

/** A ciphertext as up to 26 different symbols, and whatever passes through between them. */
export interface Message {
  kind: SymbolKind;
  /** Each is 0–25. Where the symbols have a natural order, as a–z and 1–26 do, it is kept. */
  symbols: Uint8Array;
  capitals: Uint8Array;
  /** `gaps[i]` comes before `symbols[i]`, and one more gap ends the message. */
  gaps: string[];
  /** How each symbol is written. Empty for a symbol that has no spelling. */
  names: string[];
}

/** A stretch of a message's symbols, under some key. */
export interface Word {
  start: number;
  end: number;
  isKnown: boolean;
}

/** The first symbols of a message, or all of a short one. */
export function opening(message: Message, length: number): Message {
  const { symbols, capitals, gaps } = message;
  if (symbols.length <= length) return message;
  return {
    ...message,
    symbols: symbols.slice(0, length),
    capitals: capitals.slice(0, length),
    gaps: [...gaps.slice(0, length), '…'],
  };
}

/** The message with each symbol read as a letter. */
export function spell(
  { symbols, capitals }: Message,
  key: ArrayLike<number>,
  gaps: string[],
): string {
  let text = gaps[0];
  symbols.forEach((symbol, i) => {
    const letter = LETTERS[key[symbol]];
    text += (capitals[i] ? letter.toUpperCase() : letter) + gaps[i + 1];
  });
  return text;
}

/** The symbols that occur, in order of first appearance. */
export const symbolsIn = (symbols: Uint8Array): number[] =>
  [...new Set(symbols)].filter((symbol) => symbol < LETTERS.length);

/** Cipher letters are shown as capitals, to tell them from plain ones. */
export const shownName = ({ kind, names }: Message, symbol: number): string =>
  kind === 'letters' ? names[symbol].toUpperCase() : names[symbol];

export const mixesCases = ({ capitals }: Message): boolean =>
  capitals.includes(0) && capitals.includes(1);
