import { chromium, expect, type Page } from '@playwright/test';
import { afterAll, onTestFinished, test } from 'vitest';
import { findTestBrowser } from '../../scripts/find-browser';
import { VISIT_V2 } from '../support/released';
import { serve } from '../support/server';

const server = await serve();
const browser = await chromium.launch({ executablePath: findTestBrowser() });
afterAll(() => (server.stop(), browser.close()));

const soon = expect.configure({ timeout: 20_000 });
const messageBox = (page: Page) => page.getByRole('textbox', { name: 'Message' });

// As text, because Vitest rewrites the functions of a test file.
const STORE = `(async ({ local, files }) => {
  Object.assign(localStorage, local);
  const opening = indexedDB.open('ridgewalk');
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const transaction = opening.result.transaction('files', 'readwrite');
  for (const [id, file] of Object.entries(files))
    transaction.objectStore('files').put({ ...file, blob: new Blob([file.blob]) }, id);
  await new Promise((resolve) => (transaction.oncomplete = resolve));
  opening.result.close();
})(${JSON.stringify({ local: VISIT_V2.localStorage, files: VISIT_V2.files })})`;

/** A tab of the app's origin that has not run the app, in a browser that holds the visit. */
async function tabAfterVisit() {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  onTestFinished(() => page.close());
  await page.goto(new URL('data/LICENSES.txt', server.url).href);
  await page.evaluate(STORE);
  return page;
}

async function expectTable(page: Page) {
  await soon(page.getByRole('radio', { name: 'Lasso' })).toBeChecked();
  await soon(page.getByTestId('ridge-intercept')).toHaveAttribute('data-value', /^1\.3047476/);
}

async function expectMessage(page: Page) {
  await soon(messageBox(page)).toHaveValue('Uryyb jbeyq');
  await soon(page.getByLabel('U, pinned').first()).toHaveValue('h');
  await soon(page.getByLabel('Seed', { exact: true })).toHaveValue('77');
  // The best reading in the stored lexicon's two words.
  await soon(page.getByText('“hello hello”')).toBeVisible();
}

const expectFormula = (page: Page) =>
  soon(page.getByRole('textbox').first()).toHaveValue('(1-a)^2 + cos(b) * 100');

test('a new tab opens the saved work of 3a407bb, and lists its earlier work', async () => {
  const page = await tabAfterVisit();
  await page.goto(server.url);
  await expectMessage(page);
  await page.getByRole('link', { name: 'Ridge', exact: true }).click();
  await expectTable(page);
  await page.getByRole('link', { name: 'Optimizers', exact: true }).click();
  await expectFormula(page);

  await page.getByText('Your earlier work').click();
  for (const name of ['old-words.csv', 'first.csv', 'x^2 + 3y^4 + xy'])
    await soon(page.getByRole('button', { name }).first()).toBeVisible();
  await page.getByRole('button', { name: 'Phhw ph dw wkh eulgjh' }).click();
  await soon(messageBox(page)).toHaveValue('Phhw ph dw wkh eulgjh');
});

test('a tab that 3a407bb left open reloads, and goes back through its history', async () => {
  const page = await tabAfterVisit();
  await page.evaluate(`Object.assign(sessionStorage, ${JSON.stringify(VISIT_V2.sessionStorage)})`);
  for (const { state, hash } of VISIT_V2.history)
    await page.evaluate(
      `history.pushState(${JSON.stringify(state)}, '', ${JSON.stringify(`/${hash}`)})`,
    );
  await page.reload();
  await expectFormula(page);
  await page.goBack();
  await expectTable(page);
  await page.goBack();
  await expectMessage(page);
});
