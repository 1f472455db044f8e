// What a transposition moves: the letters alone, or every character.
import { cached } from '../../../cached';
import { range } from '../../../arrays';
import { fold, LATIN, letterCode, OPEN, SPACE } from '../../language/alphabet';
import { spell, type Message, type Spacing } from '../../message/message';
import type { Ciphertext } from '../ciphertext';
import { readLetters } from '../keyed/letters';

/** Beside letter codes, SPACE and OPEN: a mark that ends a word, and any other character. */
export const [STOP, SIGN] = [OPEN + 1, OPEN + 2];

export interface Units {
  /** In the ciphertext's order. */
  written: string[];
  /** The same, as the scorer reads them. */
  symbols: Uint8Array;
  /** How often each of a–z occurs. */
  letterCounts: number[];
  movesAll: boolean;
  /** That, in words for the user. */
  variant?: string;
  /** Of the plaintext. */
  spacing: Spacing;
  /** The text that begins with these units. */
  join(units: string[]): string;
}

const LETTER = /[a-zA-ZÀ-ÖØ-öø-ž]/g;
/** With fewer spaces than one in so many characters, they are not the breaks between words. */
const LONGEST_MEAN_WORD = 12;

function symbolOf(unit: string): number {
  const code = letterCode(unit < '\x80' ? unit : (fold(unit, LATIN)[0] ?? ''));
  if (code >= 0) return code;
  return /[\s_]/.test(unit) ? SPACE : /[.,;:!?]/.test(unit) ? STOP : SIGN;
}

function symbolsOf(written: string[]): Pick<Units, 'symbols' | 'letterCounts'> {
  const symbols = Uint8Array.from(written, symbolOf);
  const letterCounts = Array<number>(LATIN.length).fill(0);
  for (const symbol of symbols) if (symbol < LATIN.length) letterCounts[symbol]++;
  return { symbols, letterCounts };
}

const isCapital = (letter: string): boolean => letter !== letter.toLowerCase();

/** Capitals that stand where a writer would put them have stayed. Any others moved with their letters. */
export function lettersOf(text: string, spacing: Spacing): Units {
  const written = text.match(LETTER) ?? [];
  const gaps = text.split(LETTER);
  const capitalsStay = !/\p{Ll}\p{Lu}/u.test(text);
  const cased = (letter: string, place: number): string => {
    const own = isCapital(written[place]) ? letter.toUpperCase() : letter.toLowerCase();
    return capitalsStay && own.length === 1 ? own : letter;
  };
  return {
    written,
    ...symbolsOf(written),
    movesAll: false,
    spacing,
    join: (units) =>
      units.map((letter, place) => gaps[place] + cased(letter, place)).join('') +
      gaps[written.length],
  };
}

function charactersOf(text: string, chosen: Spacing | undefined): Units {
  // A space at either end is a character like any other, but a line break there came with the paste.
  const written = [...text.replace(/\r\n/g, '\n').replace(/^\n+|(?<!\n)\n+$/g, '')];
  const { symbols, letterCounts } = symbolsOf(written);
  const spaces = symbols.filter((symbol) => symbol === SPACE).length;
  const spacing = chosen ?? (spaces * LONGEST_MEAN_WORD >= written.length ? 'words' : 'none');
  return {
    written,
    symbols,
    letterCounts,
    movesAll: true,
    variant: 'moving every character',
    spacing,
    join: (units) => units.join(''),
  };
}

function unitsIn(ciphertext: Ciphertext): Units[] {
  const { message, spacings } = readLetters(ciphertext);
  const text = spell(message, range(LATIN.length));
  const letters = spacings.map((spacing) => lettersOf(text, spacing));
  // Marks that a code has read as letters were not moved as marks.
  return !ciphertext.names && mayMoveAll(message, spacings)
    ? [...letters, charactersOf(ciphertext.text.normalize(), ciphertext.spacing)]
    : letters;
}

/** The spaces of regular groups were put in afterwards. */
const mayMoveAll = ({ kind, gaps }: Message, spacings: Spacing[]): boolean =>
  kind === 'letters' && (spacings.includes('words') || gaps.some((gap) => /\S/.test(gap)));

/** Each of the three kinds reads the same ciphertext, in every language. */
export const possibleUnits = cached(unitsIn);
