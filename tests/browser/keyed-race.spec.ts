import { CIPHERS } from '../../src/core/decode/ciphers';
import { button, expect, saved, test } from './app';

const SENTENCE =
  'Nobody in the village could remember who had planted the old apple tree behind the school, or why.';
const text = encodeURIComponent(CIPHERS.vigenere.encipher(SENTENCE, 'tulip'));

test('a Vigenère race shows each key, steps, exports and runs many seeds', async ({ page }) => {
  await page.goto(`./#/decode?v=2&text=${text}&steps=2500&score=chapter`);
  await expect(page.getByTestId('score-contrast')).toContainText('both chains reach the solver’s');
  await expect(page.getByText('This race is run without the book’s score')).toBeVisible();
  for (const rule of ['cipher', 'text']) {
    await expect(page.getByTestId(`key-${rule}`)).toHaveText('TULIP');
    await expect(page.getByTestId(`chain-${rule}`)).toHaveText(SENTENCE);
  }
  expect(String(await saved(page, 'Save as CSV: Score of each chain'))).toContain(SENTENCE);

  await button(page, 'Reset').click();
  await expect(page.getByTestId('chain-text')).toHaveAttribute('data-step', '0');
  await button(page, 'Step').click();
  await expect(page.locator('.working dd').first()).toHaveText(/^[A-Z]( [A-Z]){4}$/);

  await button(page, 'Run 200 seeds').click();
  const verdict = page.getByTestId('seeds-verdict');
  await expect(verdict).toHaveAttribute('data-seeds', '200', { timeout: 60_000 });
  await expect(verdict).toContainText(/“From text” decodes to the solver’s answer in (9\d|100)/);
});

test('a columnar race runs many seeds, and exports the order of the columns', async ({ page }) => {
  const moved = CIPHERS.columnar.encipher(SENTENCE.replace(/\W/g, '').toLowerCase(), 'tulip');
  await page.goto(`./#/decode?v=2&text=${moved}&steps=2500&pace=flat-out`);
  await expect(page.getByTestId('score-contrast')).toContainText('both chains reach the solver’s');
  await button(page, 'Run 200 seeds').click();
  await expect(page.getByTestId('seeds-verdict')).toHaveAttribute('data-seeds', '200', {
    timeout: 60_000,
  });
  expect(String(await saved(page, 'Save as CSV: Final result of each run'))).toContain('4 5 2 1 3');
});
