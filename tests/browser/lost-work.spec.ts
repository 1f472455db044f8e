import { writeFileSync } from 'node:fs';
import { OPENING_MESSAGE } from '../../src/state/messages';
import { button, expect, messageBox, numberIn, test } from './app';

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

test('a table outlasts its file being saved again, and keeps its model past an example', async ({
  page,
}, info) => {
  const path = info.outputPath('mine.csv');
  writeFileSync(path, 'a,y\n1,2\n2,4\n3,6');
  await page.goto('./#/ridge');
  await page.getByLabel('Open your table').setInputFiles(path);
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBe(2);
  await page.getByRole('radio', { name: 'Lasso' }).check();
  writeFileSync(path, 'a,y\n1,3\n2,6\n3,9\n4,12');

  await page.getByRole('radio', { name: 'Diabetes' }).check();
  await page.getByRole('radio', { name: 'Ridge' }).check();
  await expect(page).toHaveURL(/data=diabetes&penalty=ridge/);
  await page.getByRole('radio', { name: 'mine.csv' }).check();
  await expect(page.getByRole('radio', { name: 'Lasso' })).toBeChecked();
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBeCloseTo(2, 9);
});
