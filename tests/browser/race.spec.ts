import { applyKey, parseKey } from '../../src/core/ciphers/substitution/key';
import { OPENING_MESSAGE } from '../../src/state/messages';
import {
  allOf,
  button,
  chainsAt,
  expect,
  finalAnswer,
  messageBox,
  saved,
  test,
  withMotion,
} from './app';

const SENTENCE =
  'Nobody in the village could remember who had planted the old apple tree behind the school, or why.';
const CIPHERTEXT = applyKey(SENTENCE, parseKey('qmzkwxjdbrvtnyphcgofliusae'));

const texts = (chains) => chains.map(([text]) => text);

test('a pasted sentence passes through many texts in both chains, and then stays right', async ({
  page,
}) => {
  await withMotion(page);
  await page.goto('./');
  await finalAnswer(page).waitFor();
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

test('flipping the score is the lesson', async ({ page }) => {
  await page.goto('./#/decode?v=2&pace=flat-out');
  expect(texts(await chainsAt(page, 250_000))).toEqual(Array(2).fill(OPENING_MESSAGE.plain));
  await page.getByRole('radio', { name: 'The book’s' }).check();
  await expect(page.getByTestId('score-contrast')).toHaveText(
    /start: under the book’s score, .* misses the true text .*; in context, both chains reach it/,
  );
  expect(texts(await chainsAt(page, 250_000))).not.toContain(OPENING_MESSAGE.plain);
});

for (const example of ['Groups of five', 'Symbols']) {
  test(`the example “${example}” ends on the solver's answer`, async ({ page }) => {
    await page.goto('./#/decode?v=2&pace=flat-out');
    await button(page, example).click();
    await expect(finalAnswer(page)).toHaveText(/^(LEAVE THE BOAT|whoever reads)/);
    const answer = await finalAnswer(page).textContent();
    expect(texts(await chainsAt(page, 250_000))).toEqual([answer, answer]);
  });
}

test('Reset, Step and Play drive the race', async ({ page }) => {
  await withMotion(page);
  await page.goto('./#/decode?v=2&steps=500&pace=flat-out');
  const flatOut = await chainsAt(page, 500);
  await button(page, 'Reset').click();
  const [first, second] = await chainsAt(page, 0);
  expect(first).toEqual(second);
  await button(page, 'Step').click();
  await chainsAt(page, 1);
  await expect(page.getByText('the probability of accepting was')).toHaveCount(2);
  await page.getByLabel('Speed').selectOption('watch');
  await button(page, 'Play').click();
  expect(await chainsAt(page, 500)).toEqual(flatOut);
});

for (const score of ['context', 'chapter']) {
  test(`${score}: the plot shows the text at a step, and the table every 10,000th`, async ({
    page,
  }) => {
    await page.goto(`./#/decode?v=2&score=${score}&steps=30000&pace=flat-out`);
    await chainsAt(page, 30_000);
    if (score === 'context') await page.getByLabel('Whole run').check();
    await expect(page.getByTestId('trace-plot')).toContainText('30k');
    await page.locator('.overlay').hover();
    await expect(page.getByTestId('probe').first()).toHaveText(/step 1[45],\d{3}: \w{4} \w{3} /);
    const csv = String(await saved(page, 'Save as CSV: Score of each chain'));
    expect(csv).toMatch(/rule,step,score,text,temperature\r\ncipher,0,-\d/);
    const [, last] = /^cipher,30000,[^,]+,"(.{30})/m.exec(csv);
    await page.getByText('Every 10,000th step').click();
    await expect(page.getByRole('row').last()).toContainText(`30,000${last}`);
  });
}

test('the race is on the first screen of a laptop, and on one screen of a phone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await withMotion(page);
  await page.goto('./');
  const parts = ['chain-cipher', 'chain-text', 'trace-plot'].map((id) => page.getByTestId(id));
  for (const part of [messageBox(page), finalAnswer(page), ...parts])
    await expect(part).toBeInViewport({ ratio: 1 });
  await messageBox(page).fill(`${CIPHERTEXT} `.repeat(50));
  await expect(parts[0]).toContainText('…');
  await expect(parts[2]).toBeInViewport({ ratio: 0.9 });

  await page.setViewportSize({ width: 375, height: 740 });
  await button(page, 'A sentence').click();
  await parts[0].evaluate((element) => element.parentElement.scrollIntoView());
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
  // A heading that wraps only at some scores would make its card jump.
  for (const heading of await allOf(page.locator('.chain .heading'))) {
    const [name, figures] = await Promise.all(
      ['h3', '.aside'].map((part) => heading.locator(part).boundingBox()),
    );
    expect(figures.x).toBe(name.x);
  }
});
