import { isEqual } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import {
  bestHint,
  checkGuesses,
  readGuesses,
  withGuess,
  type Check,
} from '../../core/decode/worksheet/by-hand/guesses';
import {
  blankSheets,
  isInTheClear,
  sheetOfAnswer,
  withPlaintext,
  type LetterSheet,
} from '../../core/decode/worksheet/by-hand/letter-sheet';
import type { CipherId } from '../../core/decode/ciphers';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import type { Inputs } from '../settings/inputs';
import type { Solution } from './solution';

export interface Sheets {
  sheet?: LetterSheet;
  /** The codes that must come off before there is a sheet. To name them is the first hint. */
  codes: string[];
}

/** Under these, a symbol always stands for one letter. */
const LETTER_KINDS: CipherId[] = ['substitution', 'homophonic'];

export function sheetFor(
  { text, symbols }: Pick<Inputs, 'text' | 'symbols'>,
  solution: Solution | null | undefined,
): Sheets {
  const blanks = blankSheets(text, symbols ?? undefined, solution?.cipher);
  if (!solution || !LETTER_KINDS.includes(solution.cipher)) return { sheet: blanks[0], codes: [] };
  const { answer, plaintext } = solution;
  const codes = answer?.parse.layers.map(({ description }) => description) ?? [];
  const solved = answer && sheetOfAnswer(answer);
  if (solved && (codes.length === 0 || answer.parse.names)) return { sheet: solved, codes: [] };
  const fitted = blanks.map((blank) => withPlaintext(blank, plaintext)).find(Boolean);
  if (fitted || !solved) return { sheet: fitted ?? blanks[0], codes: [] };
  // With no key under the code, what is left of the message is the answer.
  return { sheet: answer.parse.isVerbatim || isInTheClear(solved) ? undefined : solved, codes };
}

export interface LetterAttemptState {
  /** What Undo goes back to, the latest last. */
  earlier: string[][];
  /** The pairs that a check has found wrong. Each stays marked for as long as it is written in. */
  marked: string[];
  /** The last thing asked for, until a letter changes. */
  feedback?: { hinted: string } | { check: Check };
}

export interface LetterAttemptStore extends StoreApi<LetterAttemptState> {
  /** An empty letter rubs the symbol's out. */
  write(symbol: string, letter: string): void;
  clear(): void;
  undo(): void;
  hint(sheet: LetterSheet): void;
  check(sheet: LetterSheet): void;
}

const FRESH: LetterAttemptState = { earlier: [], marked: [], feedback: undefined };

/** The letters themselves are a setting, so that they are kept like any other work. */
export function createLetterAttempt(scope: Scope, settings: SettingsStore): LetterAttemptStore {
  const store = createStore<LetterAttemptState>(() => FRESH);
  const pairs = (): string[] => settings.getState().guess;
  scope.follow(
    [settings],
    () => settings.getState().text,
    () => store.setState(FRESH),
  );

  function replace(guess: string[], more?: Partial<Inputs>): void {
    if (isEqual(guess, pairs())) return;
    store.setState(({ earlier }) => ({ earlier: [...earlier, pairs()], feedback: undefined }));
    settings.change({ guess, ...more });
  }

  return {
    ...store,
    write: (symbol, letter) => replace(withGuess(pairs(), symbol, letter)),
    clear: () => replace([]),
    undo(): void {
      const { earlier } = store.getState();
      if (earlier.length === 0) return;
      store.setState({ earlier: earlier.slice(0, -1), feedback: undefined });
      settings.change({ guess: earlier[earlier.length - 1] });
    },
    hint(sheet): void {
      const hinted = bestHint(sheet, readGuesses(pairs(), sheet));
      if (hinted === undefined) return;
      const hints = settings.getState().hints + 1;
      replace(withGuess(pairs(), hinted, sheet.truth.get(hinted) ?? ''), { hints });
      store.setState({ feedback: { hinted } });
    },
    check(sheet): void {
      const guesses = readGuesses(pairs(), sheet);
      const check = checkGuesses(sheet, guesses);
      const marked = check.wrong.map((symbol) => `${symbol}=${guesses.get(symbol)}`);
      store.setState({ marked, feedback: { check } });
    },
  };
}
