import { CIPHERS } from '../../src/core/decode/ciphers';
import { button, expect, test } from './app';

const SENTENCE =
  'Nobody in the village could remember who had planted the old apple tree behind the school, or why.';
const text = encodeURIComponent(CIPHERS.vigenere.encipher(SENTENCE, 'tulip'));

test('a Vigenère key is worked out with hints, a check, undo and a reload', async ({ page }) => {
  await page.goto(`./#/decode?v=2&text=${text}&covered=1`);
  const part = (n: number) => page.getByRole('textbox', { name: `Part ${n} of the key` });
  const status = page.locator('.by-hand-tools').getByRole('status');
  await expect(button(page, 'Hint')).toBeEnabled({ timeout: 30_000 });
  await expect(page.getByLabel('Try it as')).toHaveValue('substitution');
  for (const hint of ['is Vigenère', 'is 5', 'Part 1 of the key is T']) {
    await button(page, 'Hint').press('Enter');
    await expect(status).toContainText(hint);
  }
  await part(2).click();
  await page.keyboard.type('u x i');
  await expect(page.getByTestId('key-reading').locator('b').first()).toHaveText('Nopo_y');
  await button(page, 'Check').click();
  await expect(status).toHaveText('Part 3 of the key is wrong.');
  await expect(part(3)).toHaveValue('X');
  await part(3).press('ControlOrMeta+z');
  await expect(part(4)).toHaveValue('');

  await page.reload();
  await expect(part(3)).toHaveValue('X');
  await part(3).click();
  await page.keyboard.type('lip');
  await expect(status).toHaveText('Solved, with 3 hints.', { timeout: 30_000 });
});
