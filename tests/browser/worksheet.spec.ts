import type { Page } from '@playwright/test';
import { ciphertextOf } from '../../src/core/decode/worksheet/puzzle/encipherment';
import { seal } from '../../src/core/decode/worksheet/puzzle/seal';
import { button, DECODE, expect, messageBox, test } from './app';

const PLAIN = 'Meet me by the old bridge when the sun goes down, and bring the letters with you.';
const TEXT = 'Phhw ph eb wkh rog eulgjh zkhq wkh vxq jrhv grzq, dqg eulqj wkh ohwwhuv zlwk brx.';

const boxesIn = (page: Page) => page.getByTestId('worksheet').getByRole('textbox');
const written = (page: Page) =>
  boxesIn(page).evaluateAll((all) => all.map((box) => box.value || '.').join(' '));
const statusIn = (page: Page) => page.locator('.by-hand-tools').getByRole('status');

test('letters are typed, checked and undone, and nothing shows the answer first', async ({
  page,
}) => {
  await page.goto(`${DECODE}&covered=1&language=en&text=${encodeURIComponent(TEXT)}`);
  const [boxes, status] = [boxesIn(page), statusIn(page)];
  await button(page, 'Hint').click();
  await expect(status).toHaveText('H is “e”.');
  await boxes.first().click();
  await page.keyboard.type('meem');
  await expect(status).toHaveText('“m” is used twice, for P and W.');
  await button(page, 'Check').click();
  await expect(boxes.nth(3)).toHaveAttribute('aria-invalid', 'true');
  await expect(boxes.nth(0)).toHaveAttribute('aria-invalid', 'false');
  await boxes.first().press('ControlOrMeta+z');
  await page.keyboard.press('ArrowDown');
  await expect(boxes.first()).not.toBeFocused();

  await messageBox(page).focus();
  for (const key of ['ControlOrMeta+a', 'x', 'ControlOrMeta+z']) await page.keyboard.press(key);
  await expect(messageBox(page)).toHaveValue(TEXT);
  await expect(button(page, 'Hint')).toBeEnabled();
  expect(await written(page)).toMatch(/^m e e \. m e \./);
  expect((await page.content()) + page.url()).not.toMatch(/bridge|caesar shift/i);

  await boxes.first().click();
  // As a phone's keyboard does, with no key events; and then as a paste does.
  for (const text of [...PLAIN.slice(0, 8), PLAIN.slice(8)]) await page.keyboard.insertText(text);
  await expect(status).toHaveText('Solved, with 1 hint.');
});

test('the parts of a key are typed in one or two digits, rubbed out and moved', async ({
  page,
}) => {
  const key = '3 12 1 5 11 2 4 6 7 8 10 9';
  const answer = { cipher: 'columnar', layout: 'words', key, plain: PLAIN };
  const text = encodeURIComponent(ciphertextOf(answer));
  await page.goto(`${DECODE}&covered=1&text=${text}&sealed=${seal(answer)}`);
  await expect(page.getByLabel('Try it as').locator(':checked')).toHaveText('Substitution');
  for (const hint of ['The cipher is', 'is 12.', 'Part 1 is “3”.']) {
    await button(page, 'Hint').press('Enter');
    await expect(statusIn(page)).toContainText(hint);
  }
  await page.getByLabel('Part 2 of the key').click();
  await page.keyboard.type('1215119');
  expect(await written(page)).toBe('3 12 1 5 11 9 . . . . . .');
  await page.keyboard.press('Backspace');
  await button(page, 'Fill the rest').click();
  await page.getByLabel('Part 2 of the key').press('Shift+ArrowRight');
  expect(await written(page)).toBe('3 1 12 5 11 2 4 6 7 8 9 10');
  await button(page, 'Move left').click();
  await page.getByLabel('Part 12 of the key').press('Shift+ArrowLeft');
  await expect(statusIn(page)).toHaveText('Solved, with 3 hints.');
  await expect(page.getByTestId('key-reading').locator('b').first()).toHaveText('Meet');
});

test('typing on an answer with no word breaks pins one letter after another', async ({ page }) => {
  const text = TEXT.replace(/\W/g, '');
  await page.goto(`${DECODE}&language=en&cipher=substitution&score=chapter&text=${text}`);
  const boxes = page.locator('.worksheet').getByRole('textbox');
  await expect(boxes.nth(6)).toHaveValue('b');
  await boxes.nth(6).click();
  await page.keyboard.type('z');
  await expect(page.getByLabel('E, pinned').first()).toHaveValue('z');
  await expect(boxes.nth(7)).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(boxes.nth(6)).toHaveValue('b');
  await expect(boxes.nth(7)).toBeFocused();
});
