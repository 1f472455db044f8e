import { writeFileSync } from 'node:fs';
import { OPENING_MESSAGE } from '../../src/state/messages';
import { FILES_V1, FILES_V2, SETTINGS_V1, SETTINGS_V2 } from '../support/released';
import { staticHost } from '../support/static-host';
import {
  alertWith,
  button,
  copied,
  DECODE,
  expect,
  finalAnswer,
  messageBox,
  numberIn,
  pick,
  test,
} from './app';

const openView = (page, name) => page.getByRole('link', { name, exact: true }).click();

const storeFiles = (page, files) =>
  page.evaluate(async (records) => {
    const opening = indexedDB.open('ridgewalk');
    opening.onupgradeneeded = () => opening.result.createObjectStore('files');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('files', 'readwrite');
    for (const [slot, record] of Object.entries(records)) {
      transaction
        .objectStore('files')
        .put({ ...record, blob: record.blob && new Blob([record.blob]) }, slot);
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, files);

test('a copied link reproduces the run elsewhere, and back and forward work', async ({
  page,
  browser,
}) => {
  await page.goto('./#/decode?steps=5000&pace=flat-out');
  await page.getByLabel('Seed', { exact: true }).fill('77');
  await expect(page).toHaveURL(/seed=77/);
  const other = await browser.newPage();
  await other.goto(await copied(page, 'Copy link'));
  for (const one of [page, other])
    await expect(one.getByTestId('chain-text')).toHaveAttribute('data-step', '5000');
  await expect(other.getByTestId('chain-text')).toHaveText(
    await page.getByTestId('chain-text').textContent(),
  );
  await other.close();

  await openView(page, 'Ridge');
  await page.goBack();
  await page.goBack();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('4');
  await page.goForward();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('77');
  await page.goForward();
  await expect(page.getByRole('slider', { name: 'Lambda' })).toBeVisible();
});

test('everything survives a reload, until it is cleared', async ({ page }) => {
  await page.goto(DECODE);
  await openView(page, 'Ridge');
  const path = test.info().outputPath('mine.csv');
  writeFileSync(path, 'a,y\n1,2\n2,4');
  await page.getByLabel('Open your table').setInputFiles(path);
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);
  // The browser can no longer read the file that it was given.
  writeFileSync(path, 'a,y\n1,3\n2,6\n3,9');
  await copied(page, 'Copy link');
  await expect(alertWith(page, 'cannot carry your table')).toBeVisible();
  await openView(page, 'Decode');
  await page.getByText('Speed, rules, steps, temperature and lexicon').click();
  await pick(page, 'Load a lexicon', 'hello,1', 'words.csv');
  await expect(page.getByText('The book’s score uses words.csv')).toBeVisible();
  await pick(page, 'Load a lexicon', 'only\nwords', 'broken.csv');
  await expect(alertWith(page, 'broken.csv was not loaded')).toBeVisible();
  await messageBox(page).fill('Uryyb jbeyq');
  await finalAnswer(page).waitFor();
  await page.locator('.worksheet [data-cell=U]').press('h');
  await page.reload();

  await expect(messageBox(page)).toHaveValue('Uryyb jbeyq');
  await expect(page.getByLabel('U, pinned').first()).toHaveValue('h');
  await expect(page.getByText('“hello hello”')).toBeVisible();
  await openView(page, 'Ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);

  await button(page, 'Clear saved data').click();
  await button(page, 'Yes, clear everything').click();
  await expect(page.getByRole('radio', { name: 'Noisy curve' })).toBeChecked();
  await page.goto('./');
  await expect(messageBox(page)).toHaveValue(OPENING_MESSAGE.text);
  await page.goto('./#/ridge?data=own');
  await expect(alertWith(page, 'a link cannot carry')).toBeVisible();
});

test('what version 1 stored still opens', async ({ page }) => {
  await page.goto('./data/LICENSES.txt');
  await page.evaluate((json) => localStorage.setItem('ridgewalk.settings', json), SETTINGS_V1);
  await storeFiles(page, FILES_V1);
  await page.goto('./');
  await expect(finalAnswer(page)).toHaveText('Hello world');
  await expect(page.getByText('“hello hello”')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await openView(page, 'Ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(0.5);
  const later = await page.context().newPage();
  await later.goto('./#/ridge');
  await expect.poll(() => numberIn(later, 'ridge-slope')).toBe(0.5);
});

test('what version 2 stored opens', async ({ page }) => {
  await page.goto('./data/LICENSES.txt');
  await page.evaluate((records) => void Object.assign(localStorage, records), SETTINGS_V2);
  await storeFiles(page, FILES_V2);
  await page.goto('./#/ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(0.5);
  await page.getByText('Your earlier work').click();
  await button(page, 'message “Meet me”').click();
  await expect(messageBox(page)).toHaveValue('Phhw ph');
});

test('a slow reload keeps a change that the address had yet to show', async ({ page }) => {
  let delay: Promise<void> | false = false;
  const host = await staticHost({ hold: (path) => path === 'index.html' && delay });
  await page.goto(`${host.url}#/ridge`);
  await button(page, 'New sample').waitFor();
  delay = new Promise((resolve) => setTimeout(resolve, 2_000));
  const loaded = page.waitForEvent('load');
  await button(page, 'New sample').evaluate((element: HTMLElement) => {
    element.click();
    location.reload();
  });
  await loaded;
  await button(page, 'New sample').waitFor();
  await expect(page).toHaveURL(/sample=2/);
  host.stop();
});

test('a drag writes the history once, and a refusal breaks nothing', async ({ page }) => {
  await page.goto('./#/ridge?lambda=1');
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Lambda' }).boundingBox();
  await page.evaluate(() => {
    window.writes = 0;
    history.pushState = history.replaceState = () => {
      window.writes++;
      throw new DOMException('Too often', 'SecurityError');
    };
  });
  await page.mouse.move(x + 8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 20 });
  await page.waitForTimeout(600);
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 20 });
  expect(await page.evaluate('writes')).toBe(0);
  await page.mouse.up();
  await page.waitForFunction(() => window.writes > 0);
  await page.waitForTimeout(600);
  expect(await page.evaluate('writes')).toBe(1);
  await openView(page, 'Decode');
  await expect(messageBox(page)).toBeVisible();
});

for (const [fault, cause, spoil] of [
  [
    'a corrupt table',
    'could not be read',
    (page) => storeFiles(page, { tableFile: { version: 1 } }),
  ],
  [
    'blocked storage',
    'full or blocked',
    (page) =>
      page.addInitScript(() => {
        for (const name of ['localStorage', 'indexedDB']) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException('Blocked', 'SecurityError');
            },
          });
        }
      }),
  ],
]) {
  test(`${fault} gives a notice and a working app`, async ({ page }) => {
    await page.goto('./data/LICENSES.txt');
    await spoil(page);
    await page.goto('./#/ridge');
    await expect(alertWith(page, cause)).toBeVisible();
    await expect(page.locator('.finding')).toContainText('Overfitting');
  });
}
