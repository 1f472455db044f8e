import { isEqual, pickBy } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import { defaultInputs, type Inputs } from './inputs';
import { EditTracker } from './text-edits';

export interface Change {
  before: Inputs;
  after: Inputs;
  /** Holds the texts and files that this change may take away. Null for an edit that only mends one. */
  replaced: Inputs | null;
}

export interface SettingsStore extends StoreApi<Inputs> {
  edits: EditTracker;
  /** Sets inputs that the user has not chosen, such as a link's. */
  show(changes: Partial<Inputs>): void;
  /** Sets inputs that the user has chosen, and tells the listeners of `onChange`. */
  change(changes: Partial<Inputs>, replaced?: Inputs | null): void;
  onChange(listener: (change: Change) => void): void;
}

export function createSettings(initial: Partial<Inputs> = {}): SettingsStore {
  const store = createStore<Inputs>(() => ({ ...defaultInputs(), ...initial }));
  const edits = new EditTracker(store.getState);
  const listeners: ((change: Change) => void)[] = [];

  function set(changes: Partial<Inputs>): void {
    const current = store.getState();
    // A fresh copy of a value is left out, so that nothing is drawn again for it.
    store.setState(pickBy(changes, (value, name) => !isEqual(value, current[name])));
  }

  return {
    ...store,
    edits,
    show(changes): void {
      edits.reset();
      set(changes);
    },
    change(changes, replaced = edits.lastWhole()): void {
      const before = store.getState();
      set(changes);
      for (const listener of listeners) listener({ before, after: store.getState(), replaced });
    },
    onChange: (listener) => void listeners.push(listener),
  };
}
