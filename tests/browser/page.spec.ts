import type { FrameLocator, Page } from '@playwright/test';
import { staticHost } from '../support/static-host';
import { button, expect, finalAnswer, messageBox, test } from './app';

const RIDGE = '#/ridge?v=2&data=diabetes&lambda=7';

test.describe('Copy', () => {
  test.use({ permissions: [] });

  /** Clicks the button, then pastes with the keyboard, which needs no Clipboard API. */
  async function pastedAfterCopy(page: Page, app: Page | FrameLocator) {
    const copy = app.getByRole('button', { name: 'Copy link' });
    await copy.click();
    await expect(app.getByRole('status').filter({ hasText: 'Copied' })).toBeVisible();
    await expect(copy).toBeFocused();
    await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    await page.keyboard.press('ControlOrMeta+V');
    return page.locator('body > input').inputValue();
  }

  test('works on plain http', async ({ page, context }) => {
    await context.route('http://plain.test/**', (route, request) =>
      route.fulfill({ path: `dist/app${new URL(request.url()).pathname}` }),
    );
    await page.goto(`http://plain.test/index.html${RIDGE}`);
    expect(await page.evaluate(() => 'clipboard' in navigator)).toBe(false);
    expect(await pastedAfterCopy(page, page)).toMatch(/^http:\/\/plain\.test\/.*lambda=7/);
  });

  test('works in a cross-origin frame', async ({ page, baseURL }) => {
    const host = await staticHost({
      rewrite: () => `<iframe src="${baseURL}${RIDGE}" width="1200" height="800"></iframe>`,
    });
    await page.goto(host.url);
    host.stop();
    const pasted = await pastedAfterCopy(page, page.frameLocator('iframe'));
    expect(pasted).toContain(baseURL);
    expect(pasted).toContain('lambda=7');
  });

  test('shows the text selected when every way is refused', async ({ page }) => {
    await page.addInitScript(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
      document.execCommand = () => false;
    });
    await page.goto(`./${RIDGE}`);
    await button(page, 'Copy link').click();
    const box = page.getByRole('dialog').getByRole('textbox');
    await expect(box).toBeFocused();
    expect(
      await box.evaluate((one: HTMLTextAreaElement) =>
        one.value.slice(one.selectionStart, one.selectionEnd),
      ),
    ).toMatch(/^http:.*lambda=7/);
    await expect(page.getByText('Copied')).toHaveCount(0);
    await button(page, 'Close').click();
    await expect(box).toHaveCount(0);
    await expect(button(page, 'Copy link')).toBeFocused();
  });
});

test('a view that takes no file turns one down, and one that does still opens it', async ({
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  async function dropFile() {
    const data = { items: [], files: [`${process.cwd()}/LICENSE`], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 30, data });
  }
  await page.goto('./#/optimizers?v=2&problem=himmelblau&methods=bfgs');
  await page.getByTestId('map').first().waitFor();
  // A headless browser opens no dropped file, so this reads what the page tells it to do.
  const answers = await page.evaluateHandle(() => {
    const seen = new Set();
    addEventListener('dragover', ({ defaultPrevented, dataTransfer }) =>
      seen.add(defaultPrevented ? dataTransfer.dropEffect : 'left to the browser'),
    );
    return seen;
  });
  await dropFile();
  expect(await answers.evaluate((seen) => [...seen])).toEqual(['none']);

  await page.getByRole('link', { name: 'Decode' }).click();
  await finalAnswer(page).waitFor();
  await dropFile();
  await expect(messageBox(page)).toHaveValue(/^MIT License/);
});
