import { range } from '../../../core/arrays';
import { CIPHERS } from '../../../core/decode/ciphers';
import { descriptionsOf, isKeyed } from '../../../core/decode/ciphers/stage';
import type { Answer } from '../../../core/decode/solver/answer';
import {
  cellName,
  sheetOfKey,
  withCells,
  type KeyAnswer,
  type KeyAttempt,
} from '../../../core/decode/worksheet/key-attempt';
import {
  blankSheets,
  isInTheClear,
  sheetOfAnswer,
  withPlaintext,
  type LetterSheet,
} from '../../../core/decode/worksheet/letter-sheet';
import type { Filling, Sheet } from '../../../core/decode/worksheet/sheet';
import type { Inputs } from '../../settings/inputs';
import type { Solution, TrueAnswer } from '../solution';

/** The settings that a worksheet edits. Being settings, they are saved and linked like any other work. */
export type Work = Partial<
  Pick<
    Inputs,
    | 'clue'
    | 'guess'
    | 'guess-key'
    | 'cipher'
    | 'key'
    | 'language'
    | 'reading'
    | 'spacing'
    | 'digits'
  >
>;

export interface EditableSheet extends Sheet {
  /** The settings once these values are written in. An empty value rubs a cell out. */
  after(written: Filling, isHint?: boolean): Work;
}

/** Undefined if the answer is found letter by letter. */
export const keyAnswerOf = ({ cipher, key }: TrueAnswer): KeyAnswer | undefined =>
  CIPHERS[cipher].keyForm && key ? { cipher, key } : undefined;

/** Whether another keyed cipher lies over the one that is worked on. The first hint takes it off. */
export const isStacked = (solution: Solution | null | undefined): boolean =>
  solution?.answer?.parse.stages.some(isKeyed) ?? false;

/** The codes and any outer key that the solver took off the paste, the outermost first. */
export const codesIn = (solution: Solution | null | undefined): string[] =>
  descriptionsOf(solution?.answer?.parse.stages ?? []);

export interface Letters {
  sheet?: LetterSheet;
  /** The codes that must come off before there is a sheet. To name them is the first hint. */
  codes: string[];
}

/** The message's symbols as empty cells, with their letters as the answer if each has only one. */
export function lettersOf(
  { text, symbols }: Pick<Inputs, 'text' | 'symbols'>,
  solution: Solution | null | undefined,
): Letters {
  const blanks = blankSheets(text, symbols ?? undefined);
  if (!solution) return { sheet: blanks[0], codes: [] };
  if (CIPHERS[solution.cipher].keyForm) {
    const inner = isStacked(solution) && solution.answer?.parse.text;
    return inner
      ? { sheet: blankSheets(inner)[0], codes: codesIn(solution) }
      : { sheet: blanks[0], codes: [] };
  }
  const { answer, plaintext } = solution;
  const codes = codesIn(solution);
  const solved = answer && sheetOfAnswer(answer);
  if (isStacked(solution)) return { sheet: solved, codes };
  if (solved && (codes.length === 0 || answer.parse.names)) return { sheet: solved, codes: [] };
  const fitted = blanks.map((blank) => withPlaintext(blank, plaintext)).find(Boolean);
  if (fitted || !solved) return { sheet: fitted ?? blanks[0], codes: [] };
  // With no key under the code, what is left of the message is the answer.
  return { sheet: answer.parse.isVerbatim || isInTheClear(solved) ? undefined : solved, codes };
}

/** Replaces the pairs, such as "X=e", of the symbols that are written to. */
const withPairs = (
  pairs: string[],
  written: Filling,
  symbolIn: (pair: string) => string,
): string[] => [
  ...pairs.filter((pair) => !written.has(symbolIn(pair))),
  ...[...written].filter(([, letter]) => letter).map((pair) => pair.join('=')),
];

const symbolOf = (pair: string): string => (pair.at(-2) === '=' ? pair.slice(0, -2) : '');

/** The letters that the user has guessed. Pairs that are malformed, or not of this sheet, are passed over. */
export const guessSheet = (blank: Sheet, guesses: string[]): EditableSheet => ({
  ...blank,
  filling: new Map(
    guesses
      .map((pair) => [symbolOf(pair), pair.slice(-1)] as const)
      .filter(([symbol, letter]) => blank.cells.has(symbol) && /\p{Ll}/u.test(letter)),
  ),
  after: (written) => ({ guess: withPairs(guesses, written, symbolOf) }),
});

/** The key that the user is trying. What a hint writes there is given, and so stays. */
export const keySheet = (attempt: KeyAttempt, answer: KeyAnswer | undefined): EditableSheet => ({
  ...sheetOfKey(attempt, answer),
  after(written, isHint): Work {
    const hinted = range(attempt.cells.length).filter((at) => isHint && written.has(cellName(at)));
    const given = [...attempt.given, ...hinted];
    return { 'guess-key': { ...withCells(attempt, written), given } };
  },
});

/** The solver's letters. To write one pins it as a clue, and the solver then finds the rest again. */
export function clueSheet(answer: Answer, clues: string[]): EditableSheet & LetterSheet {
  const sheet = sheetOfAnswer(answer);
  // A clue that was typed may have spaces, and a small cipher letter.
  function symbolIn(clue: string): string {
    const symbol = symbolOf(clue.replace(/\s/g, ''));
    return answer.message.kind === 'letters' ? symbol.toUpperCase() : symbol;
  }
  return {
    ...sheet,
    filling: sheet.answers[0],
    after: (written) => ({ clue: withPairs(clues, written, symbolIn) }),
  };
}
