import type { Locator, Page } from '@playwright/test';
import { button, copied, DECODE, expect, finalAnswer, messageBox, test } from './app';

const PLAIN = 'Mix the flask gently';

async function tabTo(page: Page, target: Locator, key = 'Tab') {
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 40 && !(await isFocused()); presses++)
    await page.keyboard.press(key);
  await expect(target).toBeFocused();
}

test('a puzzle is set in one profile, and solved by keyboard in another', async ({
  page,
  browser,
}) => {
  await page.goto(DECODE);
  await button(page, 'Encipher').click();
  await page.getByLabel('Plain text').fill(PLAIN);
  await page.getByLabel('Secret key').fill('zebra');
  await page.getByLabel('Title').fill('Week 3');
  await page.getByLabel('Hint line').fill('In the lab');
  await expect(page.getByText('too short to have only one answer')).toBeVisible();
  const link = await copied(page, 'Copy without answer');

  const profile = await browser.newContext();
  const student = await profile.newPage();
  const { keyboard } = student;
  await student.goto(link);
  const boxes = student.getByTestId('worksheet').getByRole('textbox');
  const written = () => boxes.evaluateAll((all) => all.map((box) => box.value || '.').join(''));
  const status = student.locator('.by-hand-tools').getByRole('status');
  await expect(student.getByText('Week 3 In the lab')).toBeVisible();
  await expect(boxes).toHaveCount(17);
  expect(await written()).toBe('.'.repeat(17));
  await student.emulateMedia({ media: 'print' });
  await expect(student.locator('.puzzle-sheet .boxed')).toHaveCount(17);
  expect((await student.content()) + student.url()).not.toMatch(/flask|zebra/i);
  await student.emulateMedia({ media: 'screen' });

  await tabTo(student, boxes.first());
  await keyboard.type('mixtheflaskgently');
  await expect(status).toHaveText('Solved, with no hints.');
  await tabTo(student, button(student, 'Race the chains on it'));
  await keyboard.press('Enter');
  await expect(finalAnswer(student)).toHaveText(PLAIN);
  await expect(student.getByRole('heading', { name: 'The setter’s answer' })).toBeVisible();
  await expect(student.getByText(/^True text/)).toBeVisible();
  await profile.close();
});

test('a puzzle keeps its key over a reload, and prints with its answer apart', async ({ page }) => {
  await page.goto(DECODE);
  await button(page, 'Encipher').click();
  await page.getByLabel('Cipher', { exact: true }).selectOption('vigenere');
  await page.getByLabel('Secret key').fill('lemon');
  await page.getByLabel('Groups of five').check();
  await page.getByLabel('Plain text').fill('Attack at');
  await page.reload();
  await button(page, 'Encipher').click();
  await page.getByLabel('Plain text').press('End');
  await page.keyboard.type(' dáwn');
  await expect(messageBox(page)).toHaveValue('LXFOP VEFRN HR');
  await page.getByLabel('Secret key').fill('?');
  await expect(page.getByRole('alert').filter({ hasText: 'is no key' })).toBeVisible();
  await expect(messageBox(page)).toHaveValue('LXFOP VEFRN HR');

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('main')).toBeHidden();
  const sheets = page.locator('.puzzle-sheet section');
  await expect(sheets).toHaveText([/^PuzzleLXFOPVEFRNHR$/, /Attack at dáwn.*lemon/]);
  await expect(sheets.last()).toHaveCSS('break-before', 'page');
});
