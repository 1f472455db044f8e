import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readyForOffline, storedPaths } from '../support/offline';
import { buildLastRelease, hasLastRelease, LAST_RELEASE } from '../support/last-release';
import { staticHost } from '../support/static-host';
import {
  alertWith,
  button,
  DECODE,
  expect,
  finalAnswer,
  messageBox,
  numberIn,
  pick,
  test,
} from './app';

test.use({ serviceWorkers: 'allow' });

const TODAY = 'dist/app';
const MESSAGE = 'Gur frperg vf fnsr';

const openView = (page, name) => page.getByRole('link', { name, exact: true }).click();
const offer = (page) => alertWith(page, 'A new version is ready');
const mainScript = (page) => page.locator('script[src]').getAttribute('src');
const expectRunning = (page, folder) =>
  expect(page.locator('script[src]')).toHaveAttribute(
    'src',
    /<script[^>]* src="([^"]+)"/.exec(readFileSync(`${folder}/index.html`, 'utf8'))[1],
  );

async function expectWork(page) {
  await openView(page, 'Ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);
  await openView(page, 'Decode');
  await expect(messageBox(page)).toHaveValue(MESSAGE);
  await expect(finalAnswer(page)).toHaveText('The secret is safe');
}

async function expectOptimizers(page) {
  await openView(page, 'Optimizers');
  await expect.poll(() => numberIn(page, 'optimizer-bfgs', 'data-evaluations')).toBeGreaterThan(0);
}

test.describe('a visitor of the last release', () => {
  test.skip(!hasLastRelease(), `The release ${LAST_RELEASE} is not in this copy's git history.`);
  // One worker takes them all, so that the release is built once.
  test.describe.configure({ mode: 'default' });
  let released;
  test.beforeAll(() => {
    test.setTimeout(600_000);
    released = buildLastRelease();
  });

  /** Leaves work in the last release, and then puts today's build at the same address. */
  async function visitThenDeploy(page) {
    let folder = released;
    const host = await staticHost({ folder: () => folder });
    await page.goto(`${host.url}#/ridge`);
    await pick(page, 'Open your table', 'a,y\n1,2\n2,4');
    await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);
    await page.goto(host.url + DECODE);
    await messageBox(page).fill(MESSAGE);
    await expect(finalAnswer(page)).toHaveText('The secret is safe');
    await readyForOffline(page);
    folder = TODAY;
    host.requests.length = 0;
    return host;
  }

  test('takes the update with their work, and no tab mixes releases', async ({ page, context }) => {
    const host = await visitThenDeploy(page);
    const oldScript = (await mainScript(page)).replace('./', '');
    expect(await storedPaths(page)).toContain(oldScript);
    const second = await context.newPage();
    await second.goto(host.url);
    await expect(offer(second)).toBeVisible();
    await expectRunning(second, released);
    await button(second, 'Reload').click();
    for (const tab of [page, second]) await expectRunning(tab, TODAY);
    await page.close();
    await readyForOffline(second);
    const models = host.requests.filter((path) => path.endsWith('.bin'));
    expect(models.filter((path) => existsSync(`${released}/${path}`))).toEqual([]);
    host.stop();

    await second.reload();
    await expectWork(second);
    await expectOptimizers(second);
    await expect(second.getByRole('alert')).toHaveCount(0);
    await expect.poll(() => storedPaths(second)).not.toContain(oldScript);
  });

  test('closes every tab, and first opens the update offline', async ({ page }) => {
    const host = await visitThenDeploy(page);
    await page.reload();
    await expect(offer(page)).toBeVisible();
    host.stop();
    await expect(async () => {
      await page.goto('about:blank');
      await page.waitForTimeout(500);
      await page.goto(host.url);
      expect(existsSync(`${TODAY}/${await mainScript(page)}`)).toBe(true);
    }).toPass();
    await expectWork(page);
  });
});

test('a later update waits for the user, reloads every tab and drops old models', async ({
  page,
  context,
}) => {
  const next = test.info().outputPath('next');
  cpSync(TODAY, next, { recursive: true });
  const edit = (file, ...change) =>
    writeFileSync(`${next}/${file}`, readFileSync(`${next}/${file}`, 'utf8').replace(...change));
  edit('index.html', '<body>', '<body data-version="2">');
  edit('sw.js', /(","url":"index.html")/, 'new$1');
  let folder = TODAY;
  const host = await staticHost({ folder: () => folder });
  await page.goto(`${host.url}#/ridge`);
  await readyForOffline(page);
  await page.evaluate(async () => {
    const name = (await caches.keys()).find((one) => one.includes('models'));
    await (await caches.open(name)).put('model/old-00000000.bin', new Response('old'));
  });
  folder = next;
  const second = await context.newPage();
  await second.goto(`${host.url}#/ridge`);
  await expect(offer(second)).toBeVisible();
  await expect(second.locator('body')).not.toHaveAttribute('data-version');
  await button(second, 'Reload').click();
  for (const tab of [page, second])
    await expect(tab.locator('body')).toHaveAttribute('data-version', '2');
  await second.close();
  await page.reload();
  await expect.poll(() => storedPaths(page)).not.toContain('model/old-00000000.bin');
  await readyForOffline(page);
  host.stop();
});
