import { OPENING_MESSAGE } from '../../src/state/messages';
import { FILES_V1, SETTINGS_V1 } from '../support/released';
import {
  alertWith,
  button,
  copied,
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
  await page.goto('./#/ridge');
  await pick(page, 'Open your table', 'a,y\n1,2\n2,4');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);
  await copied(page, 'Copy link');
  await expect(alertWith(page, 'cannot carry your table')).toBeVisible();
  await openView(page, 'Decode');
  await page.getByText('Rules, steps, temperature and lexicon').click();
  await pick(page, 'Load a lexicon', 'hello,1', 'words.csv');
  await expect(page.getByText('The book’s score uses words.csv')).toBeVisible();
  await messageBox(page).fill('Uryyb jbeyq');
  await finalAnswer(page).waitFor();
  await button(page, /^U is h/).press('h');
  await page.reload();

  await expect(messageBox(page)).toHaveValue('Uryyb jbeyq');
  await expect(button(page, 'U is h (pinned)')).toBeVisible();
  await expect(page.getByText('“hello hello”')).toBeVisible();
  await openView(page, 'Ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);

  await button(page, 'Clear saved data').click();
  await button(page, 'Yes, clear everything').click();
  await expect(page.getByRole('radio', { name: 'Heights and weights' })).toBeChecked();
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
  await page.getByRole('radio', { name: 'The book’s' }).check();
  await expect(page.getByText('“hello hello”')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await openView(page, 'Ridge');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(0.5);
});

for (const [fault, cause, spoil] of [
  [
    'corrupt settings',
    'could not be read',
    (page) => page.evaluate(() => localStorage.setItem('ridgewalk.settings', '{"version":1,')),
  ],
  [
    'a corrupt table',
    'could not be read',
    (page) => storeFiles(page, { tableFile: { version: 1 } }),
  ],
  [
    'full storage',
    'full or blocked',
    (page) =>
      page.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      }),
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
    await page.goto('./');
    await expect(alertWith(page, cause)).toBeVisible();
    await expect(page.getByTestId('best-answer')).toHaveText(OPENING_MESSAGE.plain);
  });
}
