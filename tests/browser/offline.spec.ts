import { staticHost } from '../support/static-host';
import { alertWith, button, expect, finalAnswer, messageBox, numberIn, test } from './app';

test.use({ serviceWorkers: 'allow' });

const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('after one visit to a sub-path it works offline, and nothing leaves the origin', async ({
  page,
  context,
}) => {
  const host = await staticHost();
  const requests = [];
  context.on('request', (request) => requests.push(request));
  await page.goto(host.url);
  await installed(page);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect([errors, JSON.parse(data)]).toMatchObject([
    [],
    { display: 'standalone', start_url: './' },
  ]);
  await session.send('Network.clearBrowserCache');
  host.stop();

  await page.reload();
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

test('the policy stops inline script and other origins', async ({ context }) => {
  const [host, elsewhere] = [await staticHost(), await staticHost()];
  const page = await context.newPage();
  await page.goto(host.url);
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    'Content Security Policy',
  );
  await expect(
    page.evaluate((url) => fetch(url, { mode: 'no-cors' }), elsewhere.url),
  ).rejects.toThrow();
  expect(elsewhere.requests).toEqual([]);
  host.stop();
  elsewhere.stop();
});

test('an update waits, whole, until the user takes it', async ({ page }) => {
  let isUpdated = false;
  const updates = {
    'index.html': (text) => text.replace('<body>', '<body data-version="2">'),
    'sw.js': (text) => text.replace(/(url:"index.html",revision:")/, '$1new'),
  };
  const host = await staticHost({
    rewrite: (path, file) => (isUpdated && updates[path]?.(String(file))) || file,
  });
  await page.goto(host.url);
  await installed(page);
  isUpdated = true;
  await page.reload();
  await expect(alertWith(page, 'A new version is ready')).toBeVisible();
  await expect(page.locator('body')).not.toHaveAttribute('data-version');
  await button(page, 'Reload').click();
  await expect(page.locator('body')).toHaveAttribute('data-version', '2');
  host.stop();
});
