import { OPENING_MESSAGE } from '../../src/state/messages';
import {
  button,
  chainsAt,
  CIPHERTEXT,
  expect,
  finalAnswer,
  messageBox,
  numberIn,
  saved,
  SENTENCE,
  test,
  withMotion,
} from './app';

test('it opens running; a paste passes through many texts in both chains, and stays right', async ({
  page,
}) => {
  await withMotion(page);
  await page.goto('./');
  await expect(finalAnswer(page)).toHaveText(OPENING_MESSAGE.plain);
  await expect.poll(() => numberIn(page, 'chain-text', 'data-step')).toBeGreaterThan(0);
  await messageBox(page).fill(CIPHERTEXT);
  await page.evaluate((length) => {
    window.seen = { cipher: [], text: [] };
    new MutationObserver(() => {
      for (const [rule, seen] of Object.entries(window.seen)) {
        const text = document.querySelector(`[data-testid=chain-${rule}]`)?.textContent;
        if (text?.length === length && text !== seen.at(-1)) seen.push(text);
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  }, SENTENCE.length);
  await expect(page.getByTestId('score-contrast')).toContainText(
    'in context, both chains reach the solver’s answer by step',
    { timeout: 60_000 },
  );
  for (const seen of Object.values(await page.evaluate(() => window.seen))) {
    expect(new Set(seen).size).toBeGreaterThan(10);
    expect(seen.indexOf(SENTENCE)).toBe(seen.length - 1);
  }
  await expect(page.getByText(/^Final reading, first reached at step [\d,]+/)).toHaveCount(2);
});

test('the plot shows the text at a step, and the table every 10,000th', async ({ page }) => {
  for (const score of ['context', 'chapter']) {
    await page.goto(`./#/decode?v=2&score=${score}&steps=30000&pace=flat-out`);
    await expect(page.getByTestId('score-contrast')).toContainText(
      score === 'context' ? /^[^;]*in context/ : /^[^;]*the book’s/,
    );
    await chainsAt(page, 30_000);
    if (score === 'context') await page.getByLabel('Whole run').check();
    await expect(page.getByTestId('trace-plot')).toContainText('30k');
    await page.locator('.overlay').hover();
    await expect(page.getByTestId('probe').first()).toHaveText(/step 1[45],\d{3}: \w{4} \w{3} /);
    const csv = String(await saved(page, 'Save as CSV: Score of each chain'));
    expect(csv).toMatch(/rule,step,score,text,temperature\r\ncipher,0,-\d/);
    const [, last] = /^cipher,30000,[^,]+,"(.{30})/m.exec(csv);
    await page
      .locator('details', { hasText: 'Every 10,000th step' })
      .last()
      .evaluate((one) => (one.open = true));
    await expect(page.getByRole('row').last()).toContainText(`30,000${last}`);
  }
});

test('many seeds give a verdict and a table, replay a run, and can be cancelled', async ({
  page,
}) => {
  await page.goto('./#/decode?steps=2000&pace=flat-out&rules=cipher,text,word');
  await button(page, 'Run 200 seeds').click();
  await expect(page.locator('[data-seeds="200"]')).toContainText('“Whole word” did better');
  const csv = String(await saved(page, 'Save as CSV: Final result of each run'));
  await page.getByTestId('seed-runs').click();
  await expect(page.getByLabel('Seed', { exact: true })).not.toHaveValue('4');
  const seed = await page.getByLabel('Seed', { exact: true }).inputValue();
  const best = Number(new RegExp(`^word,${seed},(.*?),`, 'm').exec(csv)[1]);
  await chainsAt(page, 2_000);
  await expect(page.locator('.chain').last().locator('.status')).toContainText((-best).toFixed(1));

  // The stores' tests have no real workers, so only this shows that closing one ends it.
  await withMotion(page);
  await page.goto('./#/decode?steps=50000000&pace=slow');
  await expect(page.locator('.step-count')).toContainText('50,000,000');
  await page.getByText(/^True text/).waitFor();
  const { length } = page.workers();
  await button(page, 'Run 200 seeds').click();
  await expect.poll(() => page.workers().length).toBeGreaterThan(length);
  await button(page, 'Cancel').click();
  await expect.poll(() => page.workers().length).toBe(length);
});
