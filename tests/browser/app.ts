import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { applyKey, parseKey } from '../../src/core/decode/ciphers/substitution/key';
import { serve } from '../support/server';

export { expect };

/** The production build behind the real command. Any uncaught error or breach of the policy fails the test. */
export const test = base.extend({
  server: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const server = await serve();
      await provide(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, provide) => provide(server.url),
  async page({ page }, provide) {
    const faults = [];
    page.on('pageerror', ({ message }) => message.includes('on purpose') || faults.push(message));
    page.on(
      'console',
      (line) => line.text().includes('Content Security Policy') && faults.push(line.text()),
    );
    await provide(page);
    expect(faults).toEqual([]);
  },
});

/** A version 1 link, which opens the book's message under the book's score, with a short race. */
export const BOOK = './#/decode?seed=4&steps=500';
/** Today's opening message, with a short race. */
export const DECODE = '#/decode?v=2&steps=500';
/** The quick model reads it rightly but with some doubt, so the full one is fetched. */
export const NEEDS_FULL_MODEL = {
  text: 'Ke khcc ueet gt tae zcw nihwqe kaeo ht hx wgiy',
  plain: 'We will meet at the old bridge when it is dark',
  get link() {
    return `${DECODE}&text=${encodeURIComponent(this.text)}`;
  },
};

export const SENTENCE =
  'Nobody in the village could remember who had planted the old apple tree behind the school, or why.';
export const CIPHERTEXT = applyKey(SENTENCE, parseKey('qmzkwxjdbrvtnyphcgofliusae'));

export const withMotion = (page: Page) => page.emulateMedia({ reducedMotion: 'no-preference' });

/** Every match, of which there must be some: a loop over none would check nothing. */
export async function allOf(locator: Locator) {
  await expect(locator).not.toHaveCount(0);
  return locator.all();
}

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
export const unfold = (page: Page, summary: string) =>
  page.locator('summary', { hasText: summary }).click();
export const messageBox = (page: Page) => page.getByRole('textbox', { name: 'Message' });
export const finalAnswer = (page: Page) =>
  page.locator('[data-testid=best-answer][data-status=final]');
export const alertWith = (page: Page, text: string) =>
  page.getByRole('alert').filter({ hasText: text });
export const numberIn = async (page: Page, testId: string, attribute = 'data-value') =>
  Number((await page.getByTestId(testId).getAttribute(attribute)) ?? NaN);

export const pick = (page: Page, label: string, contents: string | Buffer, name = 'mine.csv') =>
  page
    .getByLabel(label)
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });

export async function saved(page: Page, buttonName: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, buttonName).click(),
  ]);
  return readFileSync(await download.path());
}

export async function copied(page: Page, buttonName: string) {
  await button(page, buttonName).click();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function chainsAt(page: Page, step: number) {
  for (const rule of ['cipher', 'text'])
    await expect(page.getByTestId(`chain-${rule}`)).toHaveAttribute('data-step', String(step));
  return Promise.all(
    ['cipher', 'text'].map(async (rule) => [
      await page.getByTestId(`chain-${rule}`).textContent(),
      await numberIn(page, `chain-${rule}`, 'data-logp'),
    ]),
  );
}

/** Each part that has failed has a button of its own. */
export async function retryAll(page: Page) {
  await expect(async () => {
    for (const retry of (await button(page, /^(Retry|Reload)$/).all()).reverse())
      await retry.click({ timeout: 2_000 });
    await expect(page.getByRole('alert')).toHaveCount(0, { timeout: 2_000 });
  }).toPass({ timeout: 20_000 });
}
