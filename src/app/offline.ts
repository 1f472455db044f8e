import { notify } from '../state/notices';

/** The service worker downloads everything, so it waits until the first view has what it needs. */
const HEAD_START_MS = 2_000;

/**
 * A new version waits, whole, beside the old one. It takes over only when the user agrees or has
 * closed every tab, and each open tab then reloads, so old and new files never mix.
 */
export function workOffline(): void {
  if (!import.meta.env.PROD) return;
  setTimeout(async () => {
    const { registerSW } = await import('virtual:pwa-register');
    const update = registerSW({
      immediate: true,
      onNeedRefresh: () =>
        notify('update', {
          message: 'A new version is ready.',
          action: { label: 'Reload', run: () => void update() },
        }),
    });
  }, HEAD_START_MS);
}
