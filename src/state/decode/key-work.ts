import { createStore, type StoreApi } from 'zustand';
import { formOf, type KeyAttempt } from '../../core/decode/worksheet/by-key/attempt';
import { checkKey, hintKey, type KeyAnswer } from '../../core/decode/worksheet/by-key/help';
import { CIPHERS } from '../../core/decode/ciphers';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import type { TrueAnswer } from './solution';

interface KeyWorkState {
  /** For undo. A hint cannot be taken back, so it empties this. */
  earlier: (KeyAttempt | null)[];
  /** What the latest hint or check found. */
  report: string;
  /** The cells that a check found wrong, until each is changed. */
  wrong: number[];
}

/** Working out a key by hand. The attempt itself is a setting: null while the user works on letters. */
export interface KeyWorkStore extends StoreApi<KeyWorkState> {
  try(attempt: KeyAttempt | null): void;
  undo(): void;
  hint(answer: TrueAnswer): void;
  check(answer: TrueAnswer): void;
}

/** Nothing if the answer is found letter by letter. */
export const keyAnswerOf = ({ cipher, key }: TrueAnswer): KeyAnswer | undefined =>
  CIPHERS[cipher].keyForm && key ? { cipher, key } : undefined;

const FRESH: KeyWorkState = { earlier: [], report: '', wrong: [] };
const WRONG_KIND = 'It is another kind of cipher.';

function verdictOn(answer: KeyAnswer, attempt: KeyAttempt): Omit<KeyWorkState, 'earlier'> {
  const found = checkKey(answer, attempt);
  if (found.fault) {
    const unit = formOf(attempt.cipher).sizes?.unit;
    const wrongSize = `The kind is right, but the key has another number of ${unit}.`;
    return { wrong: [], report: found.fault === 'kind' ? WRONG_KIND : wrongSize };
  }
  const { wrong } = found;
  const parts = new Intl.ListFormat('en-GB').format(wrong.map((at) => `${at + 1}`));
  const faults = wrong.length > 1 ? `Parts ${parts} of the key are` : `Part ${parts} of the key is`;
  return { wrong, report: wrong.length > 0 ? `${faults} wrong.` : 'Nothing is wrong so far.' };
}

export function createKeyWork(scope: Scope, settings: SettingsStore): KeyWorkStore {
  const store = createStore<KeyWorkState>(() => FRESH);
  const current = (): KeyAttempt | null => settings.getState()['guess-key'];
  scope.follow(
    [settings],
    () => settings.getState().text,
    () => store.setState(FRESH),
  );

  function show(attempt: KeyAttempt | null, earlier: KeyWorkState['earlier']): void {
    const before = current();
    const isAlike = attempt?.cipher === before?.cipher && attempt?.size === before?.size;
    const wrong = store
      .getState()
      .wrong.filter((at) => isAlike && attempt?.cells[at] === before?.cells[at]);
    store.setState({ earlier, wrong, report: '' });
    settings.change({ 'guess-key': attempt });
  }

  return {
    ...store,
    try(attempt): void {
      if (attempt !== current()) show(attempt, [...store.getState().earlier, current()]);
    },
    undo(): void {
      const { earlier } = store.getState();
      if (earlier.length > 0) show(earlier[earlier.length - 1], earlier.slice(0, -1));
    },
    hint(answer): void {
      const { hints } = settings.getState();
      const keyed = keyAnswerOf(answer);
      const { attempt, report } = keyed
        ? hintKey(keyed, current(), hints)
        : { attempt: null, report: 'It is a substitution: each symbol stands for one letter.' };
      show(attempt, []);
      store.setState({ report });
      settings.change({ hints: hints + 1 });
    },
    check(answer): void {
      const [keyed, attempt] = [keyAnswerOf(answer), current()];
      store.setState(keyed && attempt ? verdictOn(keyed, attempt) : { report: WRONG_KIND });
    },
  };
}
