import { create } from 'zustand';
import { useEarlierWork } from '../state/earlier-work';
import { notify } from '../state/notices';
import { useSettings } from '../state/settings';
import { Keeper, type Surroundings } from './keeping/keeper';
import type { Trouble } from './keeping/records';
import { StoredFiles } from './keeping/stored-files';
import type { View } from './link';

export const useView = create<View>(() => 'decode');

/** A database that another tab has locked never answers. */
const PATIENCE_MS = 2_000;
const TROUBLES: Record<Trouble, string> = {
  unreadable: 'Some of what this browser had saved could not be read, so it starts afresh.',
  unwritable:
    'This browser’s storage is full or blocked. Everything works, but will not be kept once this tab is closed.',
};

const reported = new Set<Trouble>();
function reportOnce(trouble: Trouble): void {
  if (!reported.has(trouble)) notify('storage', { message: TROUBLES[trouble] });
  reported.add(trouble);
}

const files = new StoredFiles(reportOnce);
const browser: Surroundings = {
  inputs: useSettings,
  view: useView,
  earlierWork: useEarlierWork,
  history: {
    hash: () => location.hash,
    state: () => history.state,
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
};
const keeper = new Keeper(browser);

export const goTo = (view: View): void => keeper.goTo(view);

export async function clearSavedData(): Promise<void> {
  keeper.clear();
  notify('storage', {
    message: 'Your message, clues, table, lexicon and settings have been cleared.',
  });
  // Again, for the files of other tabs.
  await files.load();
  keeper.dropUnusedFiles();
}

/** Connects the keeper to the browser. The inputs are in place when this resolves. */
export async function startNavigation(): Promise<void> {
  const loading = files.load().then(() => true);
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const hasFiles = await Promise.race([loading, patience]);
  keeper.start();
  if (!hasFiles) void loading.then(() => keeper.receiveFiles());

  addEventListener('popstate', () => keeper.followAddress());
  addEventListener('pointerdown', () => keeper.gestures.hold(true), true);
  for (const release of ['pointerup', 'pointercancel', 'keydown', 'change'])
    addEventListener(release, () => keeper.gestures.hold(false), true);
  addEventListener('blur', () => keeper.gestures.end());
  addEventListener('storage', ({ key }) => {
    if (key?.includes('.earlier.')) void files.load().then(() => keeper.offerEarlierWork());
  });
}
