import { createStore, type StoreApi } from 'zustand';
import { createSettings, type SettingsStore } from '../state/settings/store';
import { spawnWorker } from '../worker/spawn';
import { createNotices, type Notices } from './notices';
import { ViewStores } from './pages/view-stores';
import { connectBrowser, type BrowserConnection } from './persistence/connect-browser';

/** The page's own stores: the only ones that are tied to the address and to storage. */
export interface Shell extends BrowserConnection {
  settings: SettingsStore;
  notices: Notices;
  /** Made anew when saved data is cleared, so that nothing computed from it stays on show. */
  views: StoreApi<{ stores: ViewStores; generation: number }>;
}

export function createShell(): Shell {
  const settings = createSettings();
  const notices = createNotices();
  const makeStores = (): ViewStores => new ViewStores(settings, spawnWorker);
  const views = createStore(() => ({ stores: makeStores(), generation: 0 }));

  function onCleared(): void {
    const { stores, generation } = views.getState();
    stores.dispose();
    views.setState({ stores: makeStores(), generation: generation + 1 });
  }

  return { settings, notices, views, ...connectBrowser(settings, notices.notify, onCleared) };
}
