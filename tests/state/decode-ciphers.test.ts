import { expect, test } from 'vitest';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { describeStages } from '../../src/core/decode/ciphers/stage';
import { warningAbout } from '../../src/core/decode/solver/answer/warning';
import { inMorse } from '../support/puzzle-kinds';
import { expectIdle, makeStores, when } from '../support/stores';

const PLAIN = 'the ferry leaves at nine and we must all be on it before the storm comes in';
const VIGENERE = CIPHERS.vigenere.encipher(PLAIN, 'tulip');

function setUp(inputs) {
  // While the answer is covered there is no race.
  const { decode, settings, workers } = makeStores({ language: 'en', covered: true, ...inputs });
  decode.activate();
  const { solver } = decode;
  return { ...decode, settings, workers, solved: () => when(solver, (s) => s.status === 'final') };
}

test('each layer is named from the outside in, and then the key', async () => {
  const { answer } = await setUp({ text: inMorse(VIGENERE) }).solved();
  expect(describeStages(answer.best.stages)).toBe('Morse code, then Vigenère with key TULIP');
});

test.each([
  ['substitution', '3', 'Phhw dw qrrq', 'Meet at noon'],
  ['substitution', 'zebras', 'Siaa zq lkba', 'Flee at once'],
  ['substitution', 'zebrascdfghijklmnopqtuvwxy', 'Siaa zq lkba', 'Flee at once'],
  ['substitution', 'α=n β=o γ=x', 'αββα', 'noon'],
  ['substitution', '1', '14-6-6-21 2-21 15-16-16-15', 'meet at noon'],
  ['auto', 'lemon', 'lxfopv ef rnhr', 'attack at dawn'],
  ['auto', 'zebras', 'evlnacdtesearofodeecwiree', 'we are discovered flee at once'],
])('under %s, the known key %s deciphers %s', async (cipher, key, text, plain) => {
  expect((await setUp({ cipher, key, text }).solved()).answer.best.text).toBe(plain);
});

test('a key that is wrong is obeyed and warned of, and one that is no key is refused', async () => {
  const { settings, solved } = setUp({ cipher: 'substitution', key: '4', text: 'Phhw dw qrrq' });
  const { answer } = await solved();
  expect(answer.best.text).toBe('Ldds zs mnnm');
  expect(warningAbout(answer, { clues: [], key: '4' })).toContain('the key may be wrong');
  settings.change({ key: 'r2d2' });
  expect((await solved()).failure.message).toContain('“r2d2” is no key for a simple substitution');
});

test('a word clue is taken under another kind, and one that is not found is reported', async () => {
  const { worksheet, solved } = setUp({ text: VIGENERE });
  await solved();
  expect(worksheet.tryClues(['ferry'])).toBe(true);
  const { answer } = await solved();
  expect(answer.best.text).toBe(PLAIN);
  expect(warningAbout(answer, { clues: ['ferry'] })).toBeUndefined();
  expect(warningAbout(answer, { clues: ['barge'] })).toBe('No likely reading has “barge” in it.');
});

test('a search says what it tries, keeps its best when stopped, and can start again', async () => {
  const nonsense = 'xq zvk wpfj qqxz kjv bnmq zzkx wvq pfjk xqzv kwpq jjzx vbnq mzkw';
  const { solver, workers } = setUp({ text: nonsense, language: 'auto' });
  const { answer, trying } = await when(solver, (state) => state.answer && state.trying);
  expect(CIPHERS).toHaveProperty(trying.ciphers[0]);
  solver.stop();
  await expectIdle(workers);
  expect(solver.getState()).toMatchObject({ status: 'stopped', answer });
  solver.retry();
  await when(solver, ({ status }) => status === 'improving');
});

test('a Playfair answer marks an I that might be a J, and no other', async () => {
  const plain =
    'the children ate their bread with a little jam and then went quietly into the field';
  const text = CIPHERS.playfair.encipher(plain, 'monarchy');
  const { answer } = await setUp({ text, cipher: 'playfair', key: 'monarchy' }).solved();
  expect(answer.iOrJ).toEqual([answer.best.text.search(/[ij] ?am/i)]);
});
