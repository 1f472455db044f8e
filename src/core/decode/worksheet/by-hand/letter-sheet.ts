import { countEach } from '../../../arrays';
import type { CipherId } from '../../ciphers';
import { readSymbols } from '../../ciphers/homophonic/symbols';
import { InputError } from '../../../input-error';
import { fold, LATIN, LETTERS, type Alphabet } from '../../language/alphabet';
import { shownName, type Message, type SymbolKind } from '../../message/message';
import { readMessage } from '../../message/reading/read-message';
import type { Answer } from '../../solver/answer';

/** From symbols, as they are shown, to letters. */
export type Letters = ReadonlyMap<string, string>;

/** A message in which each symbol stands for one letter, to be filled in by hand. */
export interface LetterSheet {
  message: Message;
  /** The symbol at each place, as it is shown. A letter that was never enciphered has none. */
  symbols: (string | undefined)[];
  /** The commonest first. */
  counts: ReadonlyMap<string, number>;
  /** Whether a letter may have several symbols. */
  isHomophonic: boolean;
  /** Empty if the answer is not known. */
  truth: Letters;
  /** The symbols whose letters in `truth` are only the likeliest of several. */
  doubtful: ReadonlySet<string>;
}

function blankSheet(message: Message, isHomophonic: boolean): LetterSheet {
  const symbols = Array.from(message.symbols, (symbol) =>
    message.names[symbol] ? shownName(message, symbol) : undefined,
  );
  const counted = countEach(symbols.filter((symbol) => symbol !== undefined));
  const counts = new Map([...counted].toSorted((a, b) => b[1] - a[1]));
  return { message, symbols, counts, isHomophonic, truth: new Map(), doubtful: new Set() };
}

/** The ways to read a paste as it stands, the usual one first. */
export function blankSheets(text: string, kind?: SymbolKind, cipher?: CipherId): LetterSheet[] {
  const simple = (alphabet: Alphabet) => (): LetterSheet =>
    blankSheet(readMessage(text, alphabet, kind), false);
  const homophonic = (as?: SymbolKind) => (): LetterSheet =>
    blankSheet(readSymbols({ text, kind: as, clues: [] }, true), true);
  const readers = cipher === 'homophonic' ? [] : [simple(LATIN), simple(LETTERS)];
  // A number or two are not detected as symbols.
  return [...readers, homophonic(kind), homophonic('numbers')].flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

/** The sheet with its answer, if the plaintext gives each of its symbols one letter. */
export function withPlaintext(sheet: LetterSheet, plaintext: string): LetterSheet | undefined {
  const { symbols, message, isHomophonic } = sheet;
  const alphabet = isHomophonic ? LATIN : message.alphabet;
  const letters = [...fold(plaintext, alphabet)].filter((letter) => alphabet.includes(letter));
  if (letters.length !== symbols.length) return undefined;
  const truth = new Map<string, string>();
  for (const [place, symbol] of symbols.entries()) {
    if (symbol === undefined) continue;
    if ((truth.get(symbol) ?? letters[place]) !== letters[place]) return undefined;
    truth.set(symbol, letters[place]);
  }
  return { ...sheet, truth };
}

/** The message as the solver read it, which is with any code taken off. */
export function sheetOfAnswer(answer: Answer): LetterSheet {
  const { message, best, cipher, symbols, plausibility } = answer;
  const sheet = blankSheet(message, cipher?.id === 'homophonic');
  const truth = new Map<string, string>();
  for (const [place, symbol] of sheet.symbols.entries())
    if (symbol !== undefined) truth.set(symbol, LETTERS[best.key[message.symbols[place]]]);
  // Any other answer is doubtful as a whole.
  const unsure = plausibility === 'good' ? symbols.filter(({ isSure }) => !isSure) : [];
  const doubtful = new Set(unsure.map(({ symbol }) => shownName(message, symbol)));
  return { ...sheet, truth, doubtful };
}

/** Whether the sheet reads as its own answer. */
export const isInTheClear = ({ truth }: LetterSheet): boolean =>
  [...truth].every(([symbol, letter]) => symbol.toLowerCase() === letter);
