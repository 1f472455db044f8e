import { OFFLINE_FILES } from '../worker/files/model-sets';
import { pageFiles } from '../worker/files/page-files';
import type { Notify } from './notices';

/** Storing the whole app waits until the first view has what it needs. */
const HEAD_START_MS = 2_000;

/** A job that needs a missing model reports it, so a failure here only waits for a better line. */
const keepModels = (): void => void pageFiles.keep(OFFLINE_FILES).catch(() => {});

/** Workbox's own reload misses the tab of a first visit, which began without a service worker. */
function reloadOnUpdate({ serviceWorker }: Navigator): void {
  let hasController = Boolean(serviceWorker.controller);
  serviceWorker.addEventListener('controllerchange', () => {
    if (hasController) location.reload();
    hasController = true;
  });
}

async function install(notify: Notify): Promise<void> {
  reloadOnUpdate(navigator);
  const { registerSW } = await import('virtual:pwa-register');
  const update = registerSW({
    immediate: true,
    onNeedReload() {},
    onNeedRefresh: () =>
      notify('update', {
        message: 'A new version is ready.',
        action: { label: 'Reload', run: () => void update() },
      }),
  });
  const { active } = await navigator.serviceWorker.ready;
  active?.postMessage({ type: 'PRUNE' });
  keepModels();
  addEventListener('online', keepModels);
}

/**
 * A new version waits, whole, beside the old one. It takes over only when the user agrees or has
 * closed every tab, and each open tab then reloads, so old and new files never mix.
 */
export function workOffline(notify: Notify): void {
  // Plain http and blocked storage allow no service worker. The app works without one.
  if (import.meta.env.PROD) setTimeout(() => install(notify).catch(() => {}), HEAD_START_MS);
}
