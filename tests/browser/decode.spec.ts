import {
  alertWith,
  BOOK,
  button,
  copied,
  DECODE,
  expect,
  finalAnswer,
  messageBox,
  test,
  unfold,
} from './app';

test('a letter is pinned by the picker or by typing, a conflict is shown, and Undo unpins', async ({
  page,
}) => {
  await page.goto(BOOK);
  await expect(finalAnswer(page)).toBeVisible();
  await page.getByLabel('I', { exact: true }).click();
  await button(page, 'w').click();
  await expect(page.getByLabel('I, pinned')).toHaveValue('w');
  await unfold(page, 'Give a clue');
  await page.getByLabel('Clue').fill('F=w');
  await page.keyboard.press('Enter');
  await expect(alertWith(page, 'I and F cannot both be w')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByLabel('I, pinned')).toBeHidden();

  await page.getByLabel('I', { exact: true }).click();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.worksheet .selected')).toHaveText(Array(5).fill('F'));
  await page.keyboard.press('e');
  await expect(page.getByLabel('F, pinned')).toHaveCount(5);
});

test('an answer is copied, and a puzzle enciphered and shared without its answer', async ({
  page,
}) => {
  await page.goto(`${DECODE}&seed=banana`);
  await expect(alertWith(page, '“banana” is not a whole number')).toBeVisible();
  await messageBox(page).fill('Uryyb, <o>jbeyq</o>!');
  await expect(finalAnswer(page)).toHaveText('Hello, <b>world</b>!');
  await expect(page.getByText('Caesar shift of 13')).toBeVisible();
  expect(await copied(page, 'Copy answer')).toBe('Hello, <b>world</b>!');
  expect(await copied(page, 'Copy key')).toContain('U=h');

  await button(page, 'Encipher').click();
  await page.getByLabel('Plain text').fill('Meet at noon!');
  await page.getByLabel('Secret key').fill('3');
  await expect(messageBox(page)).toHaveValue('Phhw dw qrrq!');
  await expect(page.getByText(/^True text/)).toBeVisible();
  expect(await copied(page, 'Copy link')).toContain('Meet');
  const link = await copied(page, 'Copy without answer');
  expect(link).not.toContain('Meet');
  await page.goto(link);
  await expect(button(page, 'Show the answer')).toBeVisible();
  await expect(page.getByTestId('best-answer')).toHaveCount(0);
  await button(page, 'Show the answer').click();
  await expect(finalAnswer(page)).toHaveText('Meet at noon!');
  await expect(page.getByRole('region', { name: 'The setter’s answer' })).toBeFocused();
  await unfold(page, 'Give a clue');
  await expect(page.getByLabel('Kind of cipher').locator(':checked')).toContainText('the setter’s');
});

test('unconfirmed digits are marked, and another reading of them is used and undone', async ({
  page,
}) => {
  await page.goto(DECODE);
  await messageBox(page).fill('Wkh jdwh frgh lv 7154, dqg wkh sdun forvhv dw 2.');
  await expect(finalAnswer(page).locator('.doubtful')).toHaveText(['7154', '2']);
  await button(page, 'Use 4821, 9').click();
  await expect(finalAnswer(page)).toHaveText('The gate code is 4821, and the park closes at 9.');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(finalAnswer(page)).toContainText('7154');
});
