import { countEach, maxBy } from '../../../arrays';
import { LETTERS } from '../../language/alphabet';
import type { Letters, LetterSheet } from './letter-sheet';

/** Takes pairs such as "X=e". Those that are malformed, or not of this sheet, are passed over. */
export const readGuesses = (pairs: string[], { counts }: LetterSheet): Letters =>
  new Map(
    pairs
      .filter((pair) => pair.at(-2) === '=' && LETTERS.includes(pair.slice(-1)))
      .map((pair) => [pair.slice(0, -2), pair.slice(-1)] as const)
      .filter(([symbol]) => counts.has(symbol)),
  );

/** An empty letter rubs the symbol's out. */
export function withGuess(pairs: string[], symbol: string, letter: string): string[] {
  const pair = `${symbol}=${letter}`;
  if (pairs.includes(pair)) return pairs;
  return [...pairs.filter((other) => other.slice(0, -2) !== symbol), ...(letter ? [pair] : [])];
}

/** The letters that are given to several symbols, where the cipher does not allow that. */
export const usedTwice = ({ isHomophonic }: LetterSheet, guesses: Letters): string[] =>
  isHomophonic
    ? []
    : [...countEach(guesses.values())].filter(([, uses]) => uses > 1).map(([letter]) => letter);

/** The symbols whose letters are not the answer's, blank or not. */
const unsolvedIn = ({ truth }: LetterSheet, guesses: Letters): string[] =>
  [...truth.keys()].filter((symbol) => guesses.get(symbol) !== truth.get(symbol));

export const isSolved = (sheet: LetterSheet, guesses: Letters): boolean =>
  sheet.truth.size > 0 && unsolvedIn(sheet, guesses).length === 0;

/**
 * The symbol whose letter mends the most places. A wrong letter counts twice, as it also misleads.
 * Doubtful letters come last.
 */
export function bestHint(sheet: LetterSheet, guesses: Letters): string | undefined {
  const unsolved = unsolvedIn(sheet, guesses);
  const sure = unsolved.filter((symbol) => !sheet.doubtful.has(symbol));
  const gain = (symbol: string): number =>
    (sheet.counts.get(symbol) ?? 0) * (guesses.has(symbol) ? 2 : 1);
  return unsolved.length === 0 ? undefined : maxBy(sure.length > 0 ? sure : unsolved, gain);
}

export interface Check {
  wrong: string[];
  /** These differ from an answer that may itself be wrong there. */
  disputed: string[];
  blanks: number;
}

export function checkGuesses(sheet: LetterSheet, guesses: Letters): Check {
  const differing = unsolvedIn(sheet, guesses).filter((symbol) => guesses.has(symbol));
  return {
    wrong: differing.filter((symbol) => !sheet.doubtful.has(symbol)),
    disputed: differing.filter((symbol) => sheet.doubtful.has(symbol)),
    blanks: sheet.counts.size - guesses.size,
  };
}
