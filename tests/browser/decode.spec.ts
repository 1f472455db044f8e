import { OPENING_MESSAGE } from '../../src/state/messages';
import { inMorse } from '../support/puzzle-kinds';
import {
  alertWith,
  BOOK,
  button,
  chainsAt,
  copied,
  DECODE,
  expect,
  finalAnswer,
  messageBox,
  numberIn,
  pick,
  saved,
  test,
  tryExample,
  unfold,
  withMotion,
} from './app';

test('it opens already running, and solves what is pasted', async ({ page }) => {
  await withMotion(page);
  await page.goto('./');
  await expect(finalAnswer(page)).toHaveText(OPENING_MESSAGE.plain);
  await expect.poll(() => numberIn(page, 'chain-text', 'data-step')).toBeGreaterThan(0);
  await messageBox(page).fill('Uryyb, <o>jbeyq</o>!');
  await expect(finalAnswer(page)).toHaveText('Hello, <b>world</b>!');
  await expect(page.getByText('Caesar shift of 13')).toBeVisible();
  expect(await copied(page, 'Copy answer')).toBe('Hello, <b>world</b>!');
  expect(await copied(page, 'Copy key')).toContain('U=h');
});

test('the letter picker pins, the clue box shows a conflict, and Undo unpins', async ({ page }) => {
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
});

test("a newspaper's hint becomes a clue, and a cleared message can be restored", async ({
  page,
}) => {
  await page.goto(DECODE);
  await messageBox(page).fill('URYYB JBEYQ\nToday’s clue: Y equals L');
  await expect(finalAnswer(page)).toHaveText('HELLO WORLD Today’s clue: Y equals L');
  await expect(finalAnswer(page).locator('small')).toHaveText('Today’s clue: Y equals L');
  await button(page, 'Clear').click();
  await button(page, 'Restore').click();
  await expect(page.getByLabel('Y, pinned').first()).toHaveValue('l');
});

test('a code is named, raced and can be overruled', async ({ page }) => {
  await page.goto('./#/decode?v=2&steps=30000&pace=flat-out');
  await messageBox(page).fill(`Can you read this?\n${inMorse(OPENING_MESSAGE.plain)}`);
  await expect(finalAnswer(page)).toContainText('Can you read this? when the fog finally lifted');
  await expect(page.getByText(/Morse code · Plain text set aside/)).toBeVisible();
  await expect(page.getByTestId('chain-text')).toHaveText(/^when the fog finally lifted/);
  await page.getByLabel('Code', { exact: true }).selectOption('whole');
  await expect(finalAnswer(page)).toContainText('.-- .... . -.');
});

test('the worksheet lights a symbol everywhere, and typing pins it', async ({ page }) => {
  await page.goto(BOOK);
  await expect(finalAnswer(page)).toBeVisible();
  await page.getByLabel('I', { exact: true }).click();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.worksheet .selected')).toHaveText(Array(5).fill('F'));
  await page.keyboard.press('e');
  await expect(page.getByLabel('F, pinned')).toHaveCount(5);
});

test('an encoding is undone and named', async ({ page }) => {
  await page.goto(DECODE);
  await messageBox(page).fill(btoa(OPENING_MESSAGE.plain));
  await expect(finalAnswer(page)).toHaveText(OPENING_MESSAGE.plain);
  await expect(page.locator('.search-status')).toContainText('Base64');
});

test('another kind of cipher is named with its key, and both can be overruled', async ({
  page,
}) => {
  await page.goto(`${DECODE}&text=lxfopv%20ef%20rnhr&cipher=vigenere&key=lemon`);
  await expect(finalAnswer(page)).toHaveText('attack at dawn');
  const key = page.getByRole('textbox', { name: 'Key' });
  await key.fill('le?on');
  await key.press('Enter');
  await expect(alertWith(page, '“le?on” is no key')).toBeVisible();

  await tryExample(page, 'Vigenère');
  await expect(finalAnswer(page)).toContainText('The gardener hides the spare key');
  await expect(page.getByText('Vigenère with key TULIP')).toBeVisible();
  await expect(key).toHaveValue('');
  await expect(page.locator('.worksheet')).toHaveCount(0);
  const menu = page.getByLabel('Kind of cipher');
  await expect(menu.locator(':checked')).toHaveText('Vigenère (detected)');
  await menu.selectOption('playfair');
  await expect(page.getByText('The gardener hides the spare key')).toHaveCount(0);
});

test('a puzzle can be enciphered, and shared without its answer', async ({ page }) => {
  await page.goto(DECODE);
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

test('bad input gets a clear message, and the page goes on working', async ({ page }) => {
  await page.goto('./#/decode?seed=banana&steps=500');
  await expect(alertWith(page, '“banana” is not a whole number')).toBeVisible();
  await messageBox(page).fill('');
  await expect(page.getByText('The message is empty.')).toBeVisible();
  await messageBox(page).fill('12345 !!!');
  await expect(alertWith(page, 'no letters')).toBeVisible();
  await messageBox(page).fill('xq zvk wpfj qqxz kjv bnmq zzkx wvq pfjk xqzv kwpq jjzx vbnq mzkw');
  // Nonsense is the longest search, as every language and way must be ruled out.
  await expect(alertWith(page, 'This is unsolved')).toBeVisible({ timeout: 60_000 });
  await expect(finalAnswer(page)).toHaveText(await messageBox(page).inputValue());
  await expect(page.getByTestId('chain-text')).toHaveCount(0);
  await pick(page, 'Open file', 'a'.repeat(100_001));
  await expect(alertWith(page, '100,000 characters')).toBeVisible();
  await pick(
    page,
    'Open file',
    Buffer.from('\ufeffWKHTX LFNEU RZQIR AMXPS VRYHU WKHOD CBGRJ DQGUX QVKRP H', 'utf16le'),
  );
  await expect(finalAnswer(page)).toHaveText(
    'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG AND RUNS HOME',
  );
  await page.getByRole('radio', { name: 'The book’s' }).check();
  await expect(page.getByText('has no true word breaks')).toBeVisible();
});

test('a bad message is reported once, even if the race refuses it before the solver', async ({
  page,
}) => {
  await page.goto(BOOK);
  await chainsAt(page, 500);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      const send = () => post.call(this, message, ...rest);
      if (message.argumentList?.[1]?.value === 'solve') window.startSolver = send;
      else send();
    };
  });
  await messageBox(page).fill('');
  const race = page.getByTestId('main-figure');
  await expect(page.getByTestId('chain-text')).toHaveCount(0);
  expect(await race.textContent()).not.toContain('The message is empty');
  await page.evaluate(() => window.startSolver());
  await expect(race).toContainText('The race starts once there is a message');
  await expect(page.getByText('The message is empty')).toHaveCount(1);
});

test('many seeds give a verdict and a table, and a run can be replayed', async ({ page }) => {
  await page.goto('./#/decode?steps=2000&pace=flat-out&rules=cipher,text,word');
  await button(page, 'Run 200 seeds').click();
  await expect(page.locator('[data-seeds="200"]')).toContainText('“Whole word” did better');
  const csv = String(await saved(page, 'Save as CSV: Final result of each run'));
  await page.getByTestId('seed-runs').click();
  await expect(page.getByLabel('Seed', { exact: true })).not.toHaveValue('4');
  const seed = await page.getByLabel('Seed', { exact: true }).inputValue();
  const best = Number(new RegExp(`^word,${seed},(.*?),`, 'm').exec(csv)[1]);
  await chainsAt(page, 2_000);
  await expect(page.locator('.chain').last().locator('.status')).toContainText((-best).toFixed(1));
});

// The stores' tests have no real workers, so only this shows that closing one ends it.
test('cancelling many seeds ends their workers', async ({ page }) => {
  await page.goto('./#/decode?steps=50000000&pace=slow');
  await page.getByText(/^True text/).waitFor();
  const { length } = page.workers();
  await button(page, 'Run 200 seeds').click();
  await expect.poll(() => page.workers().length).toBeGreaterThan(length);
  await button(page, 'Cancel').click();
  await expect.poll(() => page.workers().length).toBe(length);
});
