import { expect, type Page } from '@playwright/test';
import { OFFLINE_FILES } from '../../src/worker/files/model-sets';

/** The paths of everything in the site's caches. */
export const storedPaths = (page: Page) =>
  page.evaluate(async () => {
    const root = new URL('./', location.href).href;
    const keys = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return keys.flat().map(({ url }) => url.replace(root, '').split('?')[0]);
  });

export const controlled = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller);

export async function readyForOffline(page: Page) {
  await controlled(page);
  await expect
    .poll(() => storedPaths(page))
    .toEqual(expect.arrayContaining(OFFLINE_FILES.map(({ path }) => path)));
}
