import { countEach } from '../../arrays';
import { InputError } from '../../input-error';
import { readSymbols } from '../message/reading/many-symbols';
import { fold, LATIN, LETTERS, type Alphabet } from '../language/alphabet';
import { shownName, type Message, type SymbolKind } from '../message/message';
import { readMessage } from '../message/reading/read-message';
import type { Answer } from '../solver/answer';
import type { Filling, Sheet } from './sheet';

/** A cell for each symbol of a message, named as the symbol is shown, the commonest first. */
export interface LetterSheet extends Sheet {
  message: Message;
  /** The cell at each place. A letter that was never enciphered has none. */
  symbols: (string | undefined)[];
}

function blankSheet(message: Message, isOneToOne: boolean): LetterSheet {
  const symbols = Array.from(message.symbols, (symbol) =>
    message.names[symbol] ? shownName(message, symbol) : undefined,
  );
  const counts = countEach(symbols.filter((symbol) => symbol !== undefined));
  return {
    message,
    symbols,
    cells: new Map([...counts].toSorted((a, b) => b[1] - a[1])),
    filling: new Map(),
    given: new Set(),
    values: [...message.alphabet],
    isOneToOne,
    canonical: (typed) => fold(typed, message.alphabet).slice(-1),
    answers: [],
    doubtful: new Set(),
  };
}

/** The ways to read a paste as it stands, the usual one first. */
export function blankSheets(text: string, kind?: SymbolKind): LetterSheet[] {
  const oneToOne = (alphabet: Alphabet) => (): LetterSheet =>
    blankSheet(readMessage(text, alphabet, kind), true);
  const manyToOne = (as?: SymbolKind) => (): LetterSheet =>
    blankSheet(readSymbols({ text, kind: as, clues: [] }, true), false);
  // A number or two are not detected as symbols.
  const readers = [oneToOne(LATIN), oneToOne(LETTERS), manyToOne(kind), manyToOne('numbers')];
  return readers.flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

const withAnswer = (sheet: LetterSheet, answer: Filling): LetterSheet => ({
  ...sheet,
  answers: [answer],
  isOneToOne: new Set(answer.values()).size === answer.size,
});

/** The sheet with its answer, if the plaintext gives each of its symbols one letter. */
export function withPlaintext(sheet: LetterSheet, plaintext: string): LetterSheet | undefined {
  const alphabet = sheet.isOneToOne ? sheet.message.alphabet : LATIN;
  const letters = [...fold(plaintext, alphabet)].filter((letter) => alphabet.includes(letter));
  if (letters.length !== sheet.symbols.length) return undefined;
  const answer = new Map<string, string>();
  for (const [place, symbol] of sheet.symbols.entries()) {
    if (symbol === undefined) continue;
    if ((answer.get(symbol) ?? letters[place]) !== letters[place]) return undefined;
    answer.set(symbol, letters[place]);
  }
  return withAnswer(sheet, answer);
}

/** The message as the solver read it, which is with any code taken off. */
export function sheetOfAnswer({ message, best, symbols, plausibility }: Answer): LetterSheet {
  const sheet = blankSheet(message, true);
  const answer = new Map<string, string>();
  for (const [place, symbol] of sheet.symbols.entries())
    if (symbol !== undefined) answer.set(symbol, LETTERS[best.key[message.symbols[place]]]);
  // Any other answer is doubtful as a whole.
  const unsure = plausibility === 'good' ? symbols.filter(({ isSure }) => !isSure) : [];
  const doubtful = new Set(unsure.map(({ symbol }) => shownName(message, symbol)));
  return { ...withAnswer(sheet, answer), doubtful };
}

/** Whether the sheet reads as its own answer. */
export const isInTheClear = ({ answers }: LetterSheet): boolean =>
  [...answers[0]].every(([symbol, letter]) => symbol.toLowerCase() === letter);
