import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { button, copied, expect, test } from './app';

function blockStorage() {
  if (window === top) return;
  Object.assign(window, { touched: [] });
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
    Object.defineProperty(window, name, {
      get() {
        if (name !== 'caches') window['touched'].push(name);
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
}

test('each tool fits a frame on another origin, with storage blocked', async ({ page }, info) => {
  let code = '';
  const course = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html; charset=utf-8').end(code),
  );
  await new Promise<void>((resolve) => course.listen(0, '127.0.0.1', resolve));
  await page.addInitScript(blockStorage);
  const frame = page.frameLocator('iframe');
  async function embed(link: string, ready: string) {
    await page.goto(link);
    code = await copied(page, 'Copy embed code');
    await page.goto(`http://127.0.0.1:${(course.address() as AddressInfo).port}/`);
    await expect(frame.locator(ready).first()).toBeVisible();
    await expect(frame.getByRole('link', { name: 'Open in Ridgewalk' })).toBeInViewport();
    await frame.locator('.embed-stage-foot .aside').click();
    await page
      .locator('iframe')
      .screenshot({ path: info.outputPath(`${link.slice(4, 9)}${link.length}.png`) });
    const figure = frame.locator('.embed-stage-figure');
    expect.soft(await figure.evaluate((box) => box.scrollHeight - box.clientHeight), link).toBe(0);
    expect(await figure.evaluate(() => window['touched'])).toEqual([]);
  }
  try {
    await embed('./#/ridge', '.recharts-wrapper');
    const lambda = frame.getByLabel('Exact λ');
    const before = Number(await lambda.inputValue());
    await page.keyboard.press('ArrowRight');
    await expect.poll(async () => Number(await lambda.inputValue())).toBeGreaterThan(before);

    await embed('./#/optimizers?v=2&iteration=3', '.small-map');
    await page.keyboard.press('ArrowLeft');
    await expect(frame.locator('.iteration')).toContainText('2 of');
    await page.keyboard.press('Space');
    await expect(frame.getByRole('button', { name: 'Pause' })).toBeVisible();

    await embed('./#/optimizers?v=2&iteration=3&focus=bfgs', '.close-up');

    await embed('./#/decode?v=2&steps=500', '.recharts-wrapper');
    await frame.getByRole('button', { name: 'Reset' }).click();
    await page.keyboard.press('ArrowRight');
    await expect(frame.locator('.step-count')).toHaveText('Step 1 of 500');
  } finally {
    course.close();
  }
});

test('a presentation fills the screen and changes nothing', async ({ page }, info) => {
  await page.goto('./#/ridge?v=2&lambda=1');
  await button(page, 'Present').click();
  const lambda = page.getByRole('dialog').getByLabel('Exact λ');
  await expect(lambda).toHaveValue('1');
  await expect(page.locator('.embed-stage:fullscreen')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(lambda).not.toHaveValue('1');
  await page.screenshot({ path: info.outputPath('present.png') });
  await button(page, 'Close').click();
  await expect(page.getByLabel('Presentation')).not.toBeAttached();
  await expect(page.getByLabel('Exact λ')).toHaveValue('1');
});
