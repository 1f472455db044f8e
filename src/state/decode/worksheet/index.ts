import { isEqual, pick } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import type { Filling } from '../../../core/decode/worksheet/sheet';
import type { Scope } from '../../scope';
import type { SettingsStore } from '../../settings/store';
import type { Solution } from '../solution';
import type { SolverStore } from '../solver';
import { check, nextHint } from './help';
import type { EditableSheet, Work } from './sheets';

interface WorksheetState {
  /** What each edit replaced, the latest last. */
  earlier: Work[];
  /** The cell whose boxes are lit. */
  selected?: string;
  /** What the latest hint or check found, until the next edit. */
  report: string;
  /** The values that a check has found wrong. Each stays marked for as long as it is in its cell. */
  wrong: Filling;
}

/** Every edit of clues, of guessed letters and of a guessed key goes through this, so that it can be undone. */
export interface WorksheetStore extends StoreApi<WorksheetState> {
  edit(work: Work): void;
  /** Takes the clues if they can all hold. Otherwise the solver's `conflict` says why not. */
  tryClues(clues: string[]): boolean;
  /** Passes over the cells that are given. False if the values are clues that cannot hold. */
  write(sheet: EditableSheet, values: Filling): boolean;
  undo(): void;
  select(cell: string | undefined): void;
  hint(sheet: EditableSheet | undefined, solution: Solution): void;
  check(sheet: EditableSheet, solution: Solution): void;
}

/** Where in `earlier` Undo goes back to, or −1. It undoes only what is in sight: guesses while covered, and otherwise clues. */
export const lastStep = (earlier: Work[], isCovered: boolean): number =>
  earlier.findLastIndex(({ clue }) => isCovered === (clue === undefined));

const FRESH: WorksheetState = { earlier: [], selected: undefined, report: '', wrong: new Map() };

export function createWorksheet(
  scope: Scope,
  settings: SettingsStore,
  solver: SolverStore,
): WorksheetStore {
  const store = createStore<WorksheetState>(() => FRESH);
  scope.follow(
    [settings],
    () => settings.getState().text,
    () => store.setState(FRESH),
  );

  function edit(work: Work, hints: number = settings.getState().hints): void {
    const before = pick(settings.getState(), Object.keys(work) as (keyof Work)[]);
    if (!isEqual(before, work))
      store.setState(({ earlier }) => ({ earlier: [...earlier, before], report: '' }));
    settings.change({ ...work, hints });
  }

  function tryClues(clues: string[]): boolean {
    const isAccepted = solver.accepts(clues);
    if (isAccepted) edit({ clue: [...new Set(clues)] });
    return isAccepted;
  }

  return {
    ...store,
    edit,
    tryClues,
    write(sheet, values): boolean {
      const work = sheet.after(new Map([...values].filter(([cell]) => !sheet.given.has(cell))));
      if (work.clue) return tryClues(work.clue);
      // To type over a word that is already there is no edit.
      if ([...values].some(([cell, value]) => value !== (sheet.filling.get(cell) ?? '')))
        edit(work);
      return true;
    },
    undo(): void {
      const { earlier } = store.getState();
      const at = lastStep(earlier, settings.getState().covered);
      if (at < 0) return;
      store.setState({ earlier: earlier.toSpliced(at, 1), report: '' });
      settings.change(earlier[at]);
    },
    select: (selected) => store.setState({ selected }),
    hint(sheet, solution): void {
      const hint = nextHint(sheet, solution, settings.getState());
      if (!hint) return;
      edit(hint.work, settings.getState().hints + 1);
      store.setState({ report: hint.report, selected: hint.cell });
    },
    check(sheet, solution): void {
      const { report, wrong } = check(sheet, solution, settings.getState());
      const marked = [...sheet.filling].filter(([cell]) => wrong.includes(cell));
      store.setState({ report, wrong: new Map(marked) });
    },
  };
}
