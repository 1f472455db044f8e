import { OPENING_MESSAGE } from '../../src/state/messages';
import { button, expect, messageBox, test } from './app';

// The rules are tested in tests/app. These show that the browser's own events reach them.

const MINE = '(1-x)^2 + 100(y-x^2)^2 + 0.37xy';
const formulaBox = (page) => page.getByRole('textbox', { name: 'f(x, y) =' });
const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

test('what was cleared comes back neither by Back nor from another tab', async ({
  page,
  context,
}) => {
  await page.goto('./#/decode?v=2&steps=500');
  await messageBox(page).fill('Uryyb jbeyq');
  await expect(page).toHaveURL(/Uryyb/);
  const second = await context.newPage();
  await second.goto('./');
  await expect(messageBox(second)).toHaveValue('Uryyb jbeyq');

  await page.getByRole('link', { name: 'Ridge', exact: true }).click();
  await button(page, 'Clear saved data').click();
  await button(page, 'Yes, clear everything').click();
  await page.goBack();
  for (const tab of [page, second]) {
    await expect(messageBox(tab)).toHaveValue(OPENING_MESSAGE.text);
    await expect(tab).not.toHaveURL(/Uryyb/);
    expect(await stored(tab)).not.toContain('Uryyb');
  }
});

test('a formula that was typed over or backspaced away is restored whole', async ({ page }) => {
  await page.goto('./#/optimizers?v=2&problem=formula&methods=bfgs');
  await formulaBox(page).fill(MINE);
  await formulaBox(page).selectText();
  await page.keyboard.insertText(MINE.slice(0, -9));
  await button(page, 'Restore').click();
  await expect(formulaBox(page)).toHaveValue(MINE);

  await formulaBox(page).press('End');
  for (const _ of MINE) await page.keyboard.press('Backspace');
  await button(page, 'Restore').click();
  await expect(formulaBox(page)).toHaveValue(MINE);
});
