import { button, DECODE, expect, finalAnswer, messageBox, test } from './app';

const PLAIN = 'Meet me by the old bridge when the sun goes down, and bring the letters with you.';
const TEXT = 'Phhw ph eb wkh rog eulgjh zkhq wkh vxq jrhv grzq, dqg eulqj wkh ohwwhuv zlwk brx.';

test('a paste is solved by hand, and nothing shows its answer first', async ({ page }) => {
  await page.goto(DECODE);
  await page.getByLabel('Solve by hand').check();
  await messageBox(page).fill(TEXT);
  const boxes = page.getByTestId('worksheet').getByRole('textbox');
  const written = () => boxes.evaluateAll((all) => all.map((box) => box.value || '.').join(''));
  const status = page.locator('.by-hand-tools').getByRole('status');
  await button(page, 'Hint').click();
  await expect(status).toHaveText('H is “e”.');
  await boxes.first().click();
  await page.keyboard.type('meem');
  await expect(status).toHaveText('“m” is used twice, for P and W.');
  await button(page, 'Check').click();
  await expect(boxes.nth(3)).toHaveAttribute('aria-invalid', 'true');
  await expect(boxes.nth(0)).toHaveAttribute('aria-invalid', 'false');
  await boxes.first().click();
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ArrowDown');
  await expect(boxes.first()).not.toBeFocused();
  expect(await written()).toMatch(/^mee\.me\./);

  await messageBox(page).press('ControlOrMeta+a');
  for (const key of [
    'ControlOrMeta+x',
    'ControlOrMeta+v',
    'ControlOrMeta+a',
    'x',
    'ControlOrMeta+z',
  ])
    await page.keyboard.press(key);
  await expect(messageBox(page)).toHaveValue(TEXT);
  await page.reload();
  await expect(button(page, 'Hint')).toBeEnabled();
  expect(await written()).toMatch(/^mee\.me\./);
  expect((await page.content()) + page.url()).not.toMatch(/bridge|caesar shift/i);

  await boxes.first().click();
  // As a phone's keyboard does, with no key events.
  for (const letter of PLAIN) await page.keyboard.insertText(letter);
  await expect(status).toHaveText('Solved, with 1 hint.');
  await button(page, 'Race the chains on it').click();
  await expect(finalAnswer(page)).toHaveText(PLAIN);
  await expect(page.getByTestId('trace-plot')).toBeVisible();
});
