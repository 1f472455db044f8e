import { isSymbol, LETTERS, type Alphabet } from '../language/alphabet';

export const SYMBOL_KINDS = ['letters', 'numbers', 'symbols'] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** Whether the ciphertext's spaces are the plaintext's. */
export const SPACINGS = ['words', 'none'] as const;
export type Spacing = (typeof SPACINGS)[number];

/** A ciphertext as symbols, no more different ones than its alphabet has letters, and whatever passes through between them. */
export interface Message {
  kind: SymbolKind;
  alphabet: Alphabet;
  /** Codes of symbols, in their natural order if they have one, and of letters that are KEPT. */
  symbols: Uint8Array;
  /** Beside `symbols`: how each kept letter is written. The second half of ß is written as nothing. */
  kept: string[];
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
  /** In the lexicon, or NONE. */
  id: number;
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

/** A message under some key. `gaps[i]` comes before `letters[i]`. */
export interface Writing {
  letters: string[];
  gaps: string[];
}

/** Each symbol read as a letter. */
export const lettersUnder = (
  { symbols, kept, capitals }: Message,
  key: ArrayLike<number>,
): string[] =>
  Array.from(symbols, (symbol, at) => {
    if (!isSymbol(symbol)) return kept[at];
    return capitals[at] ? LETTERS[key[symbol]].toUpperCase() : LETTERS[key[symbol]];
  });

export const textOf = ({ letters, gaps }: Writing): string =>
  gaps[0] + letters.map((letter, i) => letter + gaps[i + 1]).join('');

export const spell = (message: Message, key: ArrayLike<number>): string =>
  textOf({ letters: lettersUnder(message, key), gaps: message.gaps });

/** The symbols that occur, in order of first appearance. */
export const symbolsIn = (symbols: Uint8Array): number[] => [...new Set(symbols)].filter(isSymbol);

/** Cipher letters are shown as capitals, to tell them from plain ones. */
export const shownName = ({ kind, names }: Message, symbol: number): string =>
  kind === 'letters' ? names[symbol].toUpperCase() : names[symbol];

export const mixesCases = ({ capitals }: Message): boolean =>
  capitals.includes(0) && capitals.includes(1);
