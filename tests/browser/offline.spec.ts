import { cpSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { applyKey, randomKey } from '../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import { createRandom } from '../../src/core/random';
import { OFFLINE_FILES } from '../../src/worker/files/model-sets';
import { controlled, readyForOffline } from '../support/offline';
import { SENTENCES } from '../support/sentences';
import { staticHost } from '../support/static-host';
import {
  alertWith,
  button,
  expect,
  finalAnswer,
  messageBox,
  NEEDS_FULL_MODEL,
  numberIn,
  pick,
  retryAll,
  test,
} from './app';

test.use({ serviceWorkers: 'allow' });

const repeats = (requests) => [
  ...new Set(requests.filter((path, i) => requests.indexOf(path) < i)),
];
const isModel = (path) => path.endsWith('.bin');

const secret = (language) =>
  applyKey(fold(SENTENCES[language], LATIN), randomKey(createRandom(3, 'languages')));

async function useEveryDecodeWorker(page) {
  await finalAnswer(page).waitFor();
  await button(page, /200 seeds/).click();
  await expect(page.getByText(/\b[1-9]\d* of 200/).first()).toBeVisible();
}

test('on a host with no cache headers, each file comes once', async ({ page }) => {
  const host = await staticHost();
  await page.goto(`${host.url}#/decode?v=2&steps=500`);
  await readyForOffline(page);
  const pageScripts = await page.evaluate(() =>
    [...document.querySelectorAll('script, link[href*=assets]')].map((tag) => tag.src ?? tag.href),
  );
  const firstVisit = [...host.requests];
  // A browser fetches a worker's scripts for each worker, until the service worker has them. The
  // service worker must ask again for the few small files whose names carry no hash.
  const repeated = repeats(firstVisit);
  expect(repeated.filter((path) => isModel(path) || pageScripts.includes(host.url + path))).toEqual(
    [],
  );
  const once = [...new Set(firstVisit)].reduce(
    (sum, path) => sum + statSync(`dist/app/${path}`).size,
    0,
  );
  expect(host.sent.bytes - once).toBeLessThan(once * 0.03);

  await useEveryDecodeWorker(page);
  await page.reload();
  await finalAnswer(page).waitFor();
  expect(host.requests.slice(firstVisit.length).filter((path) => path !== 'sw.js')).toEqual([]);
  host.stop();
});

test.describe(() => {
  test.use({ serviceWorkers: 'block' });
  test('the encoding detector is fetched for a user’s file, not for examples', async ({ page }) => {
    const host = await staticHost();
    const hasCome = () => host.requests.some((path) => path.includes('jschardet'));
    await page.goto(`${host.url}#/ridge?v=2&data=diabetes`);
    await expect(page.getByTestId('headline')).toContainText('442 rows');
    await page.getByRole('link', { name: 'Decode', exact: true }).click();
    await finalAnswer(page).waitFor();
    expect(hasCome()).toBe(false);
    await pick(page, 'Open file', 'Gur frperg vf fnsr');
    await expect(messageBox(page)).toHaveValue('Gur frperg vf fnsr');
    expect(hasCome()).toBe(true);
    host.stop();
  });

  test('each model comes once where the Cache API refuses', async ({ page }) => {
    const host = await staticHost();
    await page.addInitScript('caches.open = caches.match = () => Promise.reject(new Error("No"))');
    await page.goto(host.url + NEEDS_FULL_MODEL.link);
    await useEveryDecodeWorker(page);
    const english = OFFLINE_FILES.map(({ path }) => path).filter((path) => path.includes('/en-'));
    expect(host.requests.filter(isModel).sort()).toEqual(english.sort());
    host.stop();
  });
});

test('a language works offline once it has been met, and is named until then', async ({
  page,
  context,
}) => {
  const host = await staticHost();
  await page.goto(`${host.url}#/decode?v=2&steps=500`);
  await readyForOffline(page);
  // A first visit is 13.8 MB, and another language's full model would add over two.
  expect(host.sent.bytes).toBeLessThan(15e6);
  await context.setOffline(true);
  await messageBox(page).fill(secret('fr'));
  const absence = 'The French language model is not on this device yet, and you are offline';
  await expect(alertWith(page, absence).first()).toBeVisible();
  await context.setOffline(false);
  await retryAll(page);
  await expect(finalAnswer(page)).toContainText('petite maison');

  host.stop();
  await context.setOffline(true);
  await page.reload();
  await expect(finalAnswer(page)).toContainText('petite maison');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('after one visit to any view, at a sub-path, it works offline, and nothing leaves the origin', async ({
  page,
  context,
}) => {
  const host = await staticHost();
  const requests = [];
  context.on('request', (request) => requests.push(request));
  await page.goto(`${host.url}#/ridge`);
  await readyForOffline(page);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect([errors, JSON.parse(data)]).toMatchObject([
    [],
    { display: 'standalone', start_url: './' },
  ]);
  await session.send('Network.clearBrowserCache');
  host.stop();

  await page.reload();
  await pick(page, 'Open your table', Buffer.from('Année;Durée\n1;2\n2;4\n3;7', 'latin1'));
  await expect(page.getByRole('rowheader', { name: 'Année', exact: true })).toBeVisible();

  await page.goto(`${host.url}?from=a-friend#/decode?v=2&steps=500`);
  await messageBox(page).fill('Gur frperg vf fnsr');
  await expect(finalAnswer(page)).toHaveText('The secret is safe');
  await page.goto(`${host.url}#/optimizers?data=longley`);
  await expect.poll(() => numberIn(page, 'optimizer-bfgs', 'data-evaluations')).toBeGreaterThan(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(requests.length).toBeGreaterThan(20);
  expect(
    requests.filter(
      (request) =>
        !request.url().startsWith(host.url) ||
        request.method() !== 'GET' ||
        /frperg/.test(request.url().split('#')[0]),
    ),
  ).toEqual([]);
});

test('the policy stops inline script and other origins, and the rest of the site is left alone', async ({
  context,
}) => {
  const site = test.info().outputPath('site');
  cpSync('dist/app', site, { recursive: true });
  mkdirSync(`${site}/blog`);
  writeFileSync(`${site}/blog/post.html`, '<h1>A post</h1>');
  const [host, elsewhere] = [await staticHost({ folder: () => site }), await staticHost()];
  const page = await context.newPage();
  await page.goto(`${host.url}#/ridge`);
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    'Content Security Policy',
  );
  await expect(
    page.evaluate((url) => fetch(url, { mode: 'no-cors' }), elsewhere.url),
  ).rejects.toThrow();
  expect(elsewhere.requests).toEqual([]);

  await controlled(page);
  await page.goto(`${host.url}blog/post.html`);
  await expect(page.getByRole('heading')).toHaveText('A post');
  expect((await page.goto(`${host.url}missing`)).status()).toBe(404);
  host.stop();
  elsewhere.stop();
});
