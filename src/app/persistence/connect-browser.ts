import { once } from 'es-toolkit';
import type { SettingsStore } from '../../state/settings/store';
import type { Notify } from '../notices';
import type { BrowserEnv } from './browser-env';
import { Persistence } from './persistence';
import type { Trouble } from './records';
import { StoredFiles } from './stored-files';

/** A database that another tab has locked never answers. */
const PATIENCE_MS = 2_000;
const TROUBLES: Record<Trouble, string> = {
  unreadable: 'Some of what this browser had saved could not be read, so it starts afresh.',
  unwritable:
    'This browser’s storage is full or blocked. Everything works, but will not be kept once this tab is closed.',
};
const CLEARED = 'Your message, clues, table, lexicon and settings have been cleared.';

export interface BrowserConnection {
  persistence: Persistence;
  /** The inputs are in place when this resolves. */
  start(): Promise<void>;
  clearSavedData(): Promise<void>;
}

function listen(persistence: Persistence, files: StoredFiles): void {
  const { gestures } = persistence;
  addEventListener('popstate', () => persistence.followAddress());
  addEventListener('pointerdown', () => gestures.hold(true), true);
  for (const release of ['pointerup', 'pointercancel', 'keydown', 'change'])
    addEventListener(release, () => gestures.hold(false), true);
  addEventListener('blur', () => gestures.end());
  // A page that comes back from the back-forward cache has missed its storage events.
  addEventListener('pageshow', () => persistence.followStorage());
  addEventListener('storage', ({ key }) => {
    persistence.followStorage();
    if (key?.includes('.earlier.')) void files.load().then(() => persistence.followStorage());
  });
}

/** Ties `settings` to this browser's address bar and storage. */
export function connectBrowser(
  settings: SettingsStore,
  notify: Notify,
  onCleared: () => void,
): BrowserConnection {
  const reported = new Set<Trouble>();
  function reportOnce(trouble: Trouble): void {
    if (!reported.has(trouble)) notify('storage', { message: TROUBLES[trouble] });
    reported.add(trouble);
  }

  const files = new StoredFiles(reportOnce);
  const env: BrowserEnv = {
    history: {
      hash: () => location.hash,
      state: () => history.state,
      wasReloaded: () =>
        (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]).some(
          ({ type }) => type === 'reload',
        ),
      write: (hash, state, isNewEntry) =>
        history[isNewEntry ? 'pushState' : 'replaceState'](state, '', hash),
    },
    local: () => localStorage,
    session: () => sessionStorage,
    files,
    onLinkFaults(faults) {
      const message = `This link could not be followed in full. ${faults.join(' ')}`;
      notify('link', faults.length > 0 ? { message } : null);
    },
    onTrouble: reportOnce,
    // Absent on plain http. A refusal leaves the storage as it was.
    onWorkSaved: once(() => void navigator.storage?.persist?.().catch(() => {})),
    onCleared() {
      onCleared();
      notify('storage', { message: CLEARED });
    },
  };
  const persistence = new Persistence(settings, env);

  return {
    persistence,
    async start(): Promise<void> {
      const loading = files.load().then(() => true);
      const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
      const hasFiles = await Promise.race([loading, patience]);
      persistence.start();
      if (!hasFiles) void loading.then(() => persistence.receiveFiles());
      listen(persistence, files);
    },
    async clearSavedData(): Promise<void> {
      persistence.clear();
      // Again, for the files of other tabs.
      await files.load();
      persistence.dropUnusedFiles();
    },
  };
}
