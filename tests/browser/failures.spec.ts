import { OPENING_MESSAGE } from '../../src/state/messages';
import { staticHost } from '../support/static-host';
import { alertWith, button, expect, finalAnswer, numberIn, test } from './app';

for (const [death, script] of [
  ['throws', 'setTimeout(() => { throw new Error("on purpose"); })'],
  ['dies silently', 'setTimeout(close)'],
]) {
  test(`a worker that ${death} gives a message and a working retry`, async ({ page }) => {
    await page.goto('./#/decode?steps=100000000');
    await finalAnswer(page).waitFor();
    for (const worker of page.workers()) await worker.evaluate(script);
    await expect(alertWith(page, 'stopped unexpectedly')).toBeVisible();
    await button(page, 'Retry').click();
    await expect.poll(() => numberIn(page, 'chain-text', 'data-step')).toBeGreaterThan(0);
  });
}

test('a failed download says so, keeps the first answer, and can be retried', async ({ page }) => {
  let isDown = true;
  const host = await staticHost({
    megabits: 60,
    rewrite: (path, file) => (isDown && path.includes('full-') ? null : file),
  });
  await page.goto(host.url);
  await expect(alertWith(page, 'could not be downloaded')).toBeVisible();
  await expect(page.getByTestId('best-answer')).toHaveText(OPENING_MESSAGE.plain);
  isDown = false;
  await button(page, 'Retry').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(finalAnswer(page)).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  host.stop();
});
