import { createElement as h } from 'react';
import { expect, test } from 'vitest';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../src/state/messages';
import DecodeView from '../../src/views/decode/DecodeView';
import { JOBS } from '../../src/worker/jobs';
import * as page from '../support/dom';
import { inMorse } from '../support/puzzle-kinds';
import { SENTENCES } from '../support/sentences';
import { BOOK_RACE, makeStores, when } from '../support/stores';

const { expectAlert, expectText, fill, hook, poll, press, select, textsOf } = page;
const ANSWER = '[data-testid=best-answer][data-status=final]';
const SENTENCE =
  'Nobody in the village could remember who had planted the old apple tree behind the school, or why.';

function open(inputs = {}, jobs = JOBS) {
  const stores = makeStores({ steps: 500, pace: 'flat-out', ...inputs }, jobs);
  page.draw(h(DecodeView, { store: stores.decode }));
  return stores;
}
const expectAnswer = (text) => poll(() => textsOf(ANSWER)).toEqual([text]);

async function chainsAt(step: number) {
  const chains = () => ['chain-cipher', 'chain-text'].map(hook);
  await poll(() => chains().map((chain) => chain?.dataset.step)).toEqual([`${step}`, `${step}`]);
  return chains().map(({ textContent }) => textContent);
}

test('a newspaper’s hint is set apart, and becomes a clue', async () => {
  open({ text: 'URYYB JBEYQ\nToday’s clue: Y equals L', language: 'en' });
  await expectText(/^HELLO WORLD\sToday’s clue: Y equals L$/, ANSWER);
  expect(textsOf(`${ANSWER} small`).join('').trim()).toBe('Today’s clue: Y equals L');
  expect((await page.control('Y, pinned')).value).toBe('l');
});

test('an encoding or a code is named, and can be overruled', async () => {
  open({ text: btoa(OPENING_MESSAGE.plain), language: 'en' });
  await expectAnswer(OPENING_MESSAGE.plain);
  await expectText('Base64', '.search-status');
  await fill('Message', `Can you read this?\n${inMorse(OPENING_MESSAGE.plain)}`);
  await expectText(/^Can you read this\?\swhen the fog finally lifted/, ANSWER);
  await expectText('Morse code · Plain text set aside');
  await select('Code', 'whole');
  await expectText('.-- .... . -.', ANSWER);
});

test('another kind of cipher is named with its key, and both can be overruled', async () => {
  const { settings } = open({ text: 'lxfopv ef rnhr', cipher: 'vigenere', key: 'lemon' });
  await expectAnswer('attack at dawn');
  await page.enter('Key', 'le?on');
  await expectAlert('“le?on” is no key');

  await press('Try an example');
  await press('Vigenère');
  await expectText('The gardener hides the spare key', ANSWER);
  await expectText('Vigenère with key TULIP');
  expect((await page.control('Key')).value).toBe('');
  expect(textsOf('.worksheet')).toEqual([]);
  expect(await page.chosenIn('Kind of cipher')).toBe('Vigenère (detected)');
  settings.change({ language: 'en' });
  await select('Kind of cipher', 'railfence');
  await poll(() => textsOf('main')[0]).not.toContain('The gardener hides the spare key');
});

test('a Spanish message is named, solved and raced, and the language can be overruled', async () => {
  const text = CIPHERS.substitution.encipher(fold(SENTENCES.es, LATIN), 'zebras');
  const { settings } = open({ text, steps: 30_000 });
  await expectText('en el jardín que hay', ANSWER);
  await expectText('Spanish', '.search-status');
  await press(/^Give a clue/);
  expect(await page.chosenIn('Language')).toBe('Spanish (detected)');
  await expectText('en el jardín que hay', '[data-testid=chain-cipher]');
  await select('Language', 'en');
  expect(settings.getState().language).toBe('en');
  await expectAlert('English');
});

test('bad input gets a clear message, and the page goes on working', async () => {
  open({ text: '', language: 'en', cipher: 'substitution' });
  await expectText('The message is empty.');
  await fill('Message', '12345 !!!');
  await expectAlert('no letters');
  const nonsense = 'xq zvk wpfj qqxz kjv bnmq zzkx wvq pfjk xqzv kwpq jjzx vbnq mzkw';
  await fill('Message', nonsense);
  await expectAlert('This is unsolved');
  await expectAnswer(nonsense);
  expect(hook('chain-text')).toBeNull();
  await expectText(/The index of coincidence.* is 0\.084/, '[data-testid=analysis]');
  await expectText('Commonest: Q (8), Z (7)', '[data-testid=analysis]');
  await page.pick('Open file', 'a'.repeat(100_001));
  await expectAlert('100,000 characters');
  const groups = '\ufeffWKHTX LFNEU RZQIR AMXPS VRYHU WKHOD CBGRJ DQGUX QVKRP H';
  await page.pick('Open file', Buffer.from(groups, 'utf16le'));
  await expectAnswer('THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG AND RUNS HOME');
  await press('The book’s');
  await expectText('has no true word breaks');
});

test('a bad message is reported once, even if the race refuses it before the solver', async () => {
  let startSolver;
  const started = new Promise((resolve) => (startSolver = resolve));
  const jobs = { ...JOBS, solve: () => started.then(JOBS.solve) };
  const { decode } = open({ ...BOOK_RACE, text: CHAPTER_MESSAGE.text }, jobs);
  await chainsAt(500);
  await fill('Message', '');
  await when(decode.race, ({ failure }) => failure);
  await poll(() => hook('chain-text')).toBeNull();
  expect(hook('main-figure').textContent).not.toContain('The message is empty');
  startSolver();
  await expectText('The race starts once there is a message', '[data-testid=main-figure]');
  expect(textsOf('main')[0].match(/The message is empty/g)).toHaveLength(1);
});

test('flipping the score is the lesson', async () => {
  open({ steps: 250_000 });
  expect(await chainsAt(250_000)).toEqual(Array(2).fill(OPENING_MESSAGE.plain));
  await press('The book’s');
  await expectText(
    /start: under the book’s score, .* of the letters wrong; in context, both chains reach it/,
  );
  expect(await chainsAt(250_000)).not.toContain(OPENING_MESSAGE.plain);
});

test.each(['Groups of five', 'Symbols'])('the example “%s” ends on its answer', async (name) => {
  open({ text: '', steps: 250_000 });
  await press('Try an example');
  await press(name);
  await expectText(/^(LEAVE THE BOAT|whoever reads)/, ANSWER);
  expect(await chainsAt(250_000)).toEqual(Array(2).fill(textsOf(ANSWER)[0]));
});

test('Reset, Step and Play drive the race', async () => {
  open();
  const whole = await chainsAt(500);
  await press('Reset');
  expect(new Set(await chainsAt(0)).size).toBe(1);
  await press('Step');
  await chainsAt(1);
  const working = /Δ\/T\) = exp\(−?[\d.]+ \/ [\d.]+\) [=<>] /g;
  expect(textsOf('main')[0].match(working)).toHaveLength(2);
  await press(/^Speed, /);
  await select('Speed', 'fast');
  await press('Play');
  expect(await chainsAt(500)).toEqual(whole);
});

test('a Vigenère race shows each key, steps, exports and runs many seeds', async () => {
  open({
    text: CIPHERS.vigenere.encipher(SENTENCE, 'tulip'),
    steps: 2_500,
    score: 'chapter',
    language: 'en',
  });
  await expectText('both chains reach the solver’s');
  await expectText('This race is run without the book’s score');
  expect(await chainsAt(2_500)).toEqual([SENTENCE, SENTENCE]);
  expect(textsOf('[data-testid^=key-]')).toEqual(['TULIP', 'TULIP']);
  expect(await page.saved('Save as CSV: Score of each chain')).toContain(SENTENCE);

  await press('Reset');
  await chainsAt(0);
  await press('Step');
  await expectText(/^[A-Z]( [A-Z]){4}\n/, '.working dd');
  await press('Run 200 seeds');
  await expectText(/“From text” decodes to the solver’s answer in (9\d|100)/, '[data-seeds="200"]');
});

test('a columnar race runs many seeds, and exports the order of the columns', async () => {
  const text = CIPHERS.columnar.encipher(SENTENCE.replace(/\W/g, '').toLowerCase(), 'tulip');
  open({ text, steps: 500 });
  await expectText('both chains reach the solver’s');
  await press('Run 200 seeds');
  await poll(() => page.numberIn('seeds-verdict', 'seeds')).toBe(200);
  expect(await page.saved('Save as CSV: Final result of each run')).toContain('4 5 2 1 3');
});

test('the answer to the message before cannot be copied', async () => {
  const { settings } = open({ text: btoa(OPENING_MESSAGE.plain), language: 'en' });
  await expectAnswer(OPENING_MESSAGE.plain);
  const button = await page.control('Copy answer');
  settings.change({ text: btoa(SENTENCE) });
  await Promise.resolve();
  expect(button.disabled).toBe(true);
});

test('a kind that is tried again has its key again', async () => {
  const key = { cipher: 'vigenere', size: 3, cells: ['K', 'E', ''], given: [] };
  const { settings } = open({ covered: true, 'guess-key': key });
  await select('Try it as', 'Substitution');
  await select('Try it as', CIPHERS.vigenere.name);
  expect(settings.getState()['guess-key']).toEqual(key);
});
