import { applyKey, parseKey } from '../../src/core/decode/ciphers/substitution/key';
import { OPENING_MESSAGE } from '../../src/state/messages';
import {
  button,
  chainsAt,
  expect,
  finalAnswer,
  messageBox,
  saved,
  test,
  tryExample,
  unfold,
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
    /start: under the book’s score, .* of the letters wrong; in context, both chains reach it/,
  );
  expect(texts(await chainsAt(page, 250_000))).not.toContain(OPENING_MESSAGE.plain);
});

for (const example of ['Groups of five', 'Symbols']) {
  test(`the example “${example}” ends on the solver's answer`, async ({ page }) => {
    await page.goto('./#/decode?v=2&pace=flat-out');
    await tryExample(page, example);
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
  await expect(page.getByText(/Δ\/T\) = exp\(−?[\d.]+ \/ [\d.]+\) [=<>] /)).toHaveCount(2);
  await unfold(page, 'Speed');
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

test('the race fills the first screen of a desktop, and both chains are on a phone’s', async ({
  page,
}) => {
  await page.goto('./#/decode?v=2&steps=5000');
  await chainsAt(page, 5_000);
  const figure = page.getByTestId('main-figure');
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of [messageBox(page), finalAnswer(page), figure])
      await expect(part).toBeInViewport({ ratio: 1 });
    const box = await figure.boundingBox();
    expect(box.width * box.height).toBeGreaterThan((width * height) / 4);
  }
  await messageBox(page).fill(`${CIPHERTEXT} `.repeat(50));
  await expect(page.getByTestId('chain-text')).toContainText('…');
  await expect(page.getByTestId('chain-text')).toBeInViewport({ ratio: 1 });

  await page.setViewportSize({ width: 375, height: 740 });
  await messageBox(page).fill(`Daily Cryptogram\n${CIPHERTEXT}\nToday’s clue: Q equals A`);
  await expect(finalAnswer(page)).toContainText('Daily Cryptogram');
  expect(await finalAnswer(page).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await chainsAt(page, 5_000);
  for (const rule of ['cipher', 'text'])
    await expect(page.getByTestId(`chain-${rule}`)).toBeInViewport({ ratio: 1 });
});
