import { createStore, type StoreApi } from 'zustand';
import { messageOf } from '../../core/input-error';
import type { Failure } from '../../worker/protocol';
import { openUserFile, type UserFile } from '../../worker/user-file';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';

/** What became of the last lexicon that was opened. With only a name, it is still being read. */
export interface LexiconState {
  name?: string;
  file?: UserFile;
  read?: { words: number; skipped: number };
  failure?: Failure;
}

export interface LexiconStore extends StoreApi<LexiconState> {
  open(file: File): Promise<void>;
  /** The lexicon in use stays until the new one has been read whole. */
  load(file: UserFile): void;
  restoreShipped(): void;
}

export function createLexicon(scope: Scope, settings: SettingsStore): LexiconStore {
  const store = createStore<LexiconState>(() => ({}));
  const runner = scope.runner();

  function load(file: UserFile): void {
    store.setState({ name: file.name, file }, true);
    runner.start('lexicon', file, {
      onBatch(read) {
        if (!read) return;
        store.setState({ read });
        settings.change({ score: 'chapter', lexiconFile: file });
      },
      onDone: () => runner.close(),
      onFailure: (failure) => store.setState({ failure }),
    });
  }

  return {
    ...store,
    load,
    async open(file): Promise<void> {
      const opening = { name: file.name };
      runner.cancel();
      store.setState(opening, true);
      const isWanted = (): boolean => store.getState() === opening;
      try {
        const copy = await openUserFile(file);
        if (isWanted()) load(copy);
      } catch (error) {
        if (isWanted()) store.setState({ failure: { kind: 'input', message: messageOf(error) } });
      }
    },
    restoreShipped(): void {
      runner.close();
      store.setState({}, true);
      settings.change({ lexiconFile: null });
    },
  };
}
