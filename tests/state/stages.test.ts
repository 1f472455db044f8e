import { memoize } from 'es-toolkit';
import { expect, test } from 'vitest';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { openExperiment } from '../../src/core/decode/sampler/experiment';
import { subjectOf } from '../../src/core/decode/solver/answer/subject';
import { sheetOfKey } from '../../src/core/decode/worksheet/key-attempt';
import { referenceFor } from '../../src/state/decode/race/reference';
import { solutionOf } from '../../src/state/decode/solution';
import { puzzleOf } from '../../src/state/decode/solver';
import { check, nextHint } from '../../src/state/decode/worksheet/help';
import { otherReadings } from '../../src/state/decode/worksheet/other-readings';
import {
  guessSheet,
  keyAnswerOf,
  lettersOf as letterSheetOf,
} from '../../src/state/decode/worksheet/sheets';
import { keyAttempt } from '../../src/state/settings/key-attempt';
import { createSettings } from '../../src/state/settings/store';
import { keyText } from '../../src/views/decode/answer/key-text';
import { textDifferences } from '../../src/views/decode/worksheet/clues/text-differences';
import { inFives } from '../support/cipher-kinds';
import { lettersOf } from '../support/context';
import { answerFor, LONG_PROSE, models } from '../support/english';
import { backwards } from '../support/stacked-kinds';

const { autokey, columnar, route, substitution, vigenere } = CIPHERS;
const PLAIN = lettersOf(LONG_PROSE);
const MIXED = substitution.encipher(PLAIN, 'qmzjxwnbvkgtlsycfrhudpoeia');
const TEXTS = {
  'columnar over Vigenère': inFives(
    columnar.encipher(vigenere.encipher(PLAIN, 'heron'), '3 1 4 2 5'),
  ),
  'columnar over substitution': inFives(columnar.encipher(MIXED, '3 1 4 2 5')),
  'false word breaks': MIXED.replace(/(...)(.....)(..)(......)/g, '$1 $2 $3 $4 '),
  'a reversed plaintext': inFives(autokey.encipher(backwards(PLAIN), 'heron')),
  route: inFives(route.encipher(PLAIN, '23, bottom right')),
};
const inputsOf = (more) => createSettings({ language: 'en', ...more }).getState();
const answerTo = (inputs) => answerFor(inputs.text, puzzleOf(inputs));
const solved = memoize(async (name) => {
  const inputs = inputsOf({ text: TEXTS[name] });
  const state = { answer: await answerTo(inputs), status: 'final' };
  return { inputs, state, solution: solutionOf(state) };
});

test.each([
  ['columnar over Vigenère', 'vigenere'],
  ['columnar over substitution', undefined],
  ['false word breaks', undefined],
  ['a reversed plaintext', 'autokey'],
  ['route', 'route'],
])('%s: the race is on the innermost key, and reaches the reference', async (name, cipher) => {
  const { inputs, state } = await solved(name);
  const subject = subjectOf(state.answer);
  expect(subject.cipher?.id).toBe(cipher);
  const steps = 12_500;
  const experiment = await openExperiment(
    { ...subject, score: 'context', steps, temperature: null },
    models,
  );
  const { key } = referenceFor(subject, inputs, state);
  expect(lettersOf(experiment.target.textOf(key))).toBe(PLAIN);
  const chain = experiment.startChain('text', 1);
  chain.advance(steps);
  expect(chain.best.score).toBeCloseTo(experiment.target.scoreOf(key));
});

test('every key of a stack is copied', async () => {
  const { state } = await solved('columnar over Vigenère');
  expect(keyText(state.answer)).toBe('Columnar transposition: 3 1 4 2 5\nVigenère: heron');
});

test('a pin under a stack is about the inner key', async () => {
  const { inputs } = await solved('columnar over substitution');
  const { best, symbols } = await answerTo({ ...inputs, clue: ['U=t'] });
  expect(lettersOf(best.text)).toBe(PLAIN);
  expect(symbols.filter(({ isPinned }) => isPinned)).toMatchObject([{ name: 'u', letter: 't' }]);
});

test.each([
  [
    'columnar over Vigenère',
    [
      'Undone for you: Columnar transposition with key 3 1 4 2 5. One cipher is left.',
      'The cipher is Vigenère.',
      'The number of letters in the key is 5.',
    ],
  ],
  ['a reversed plaintext', ['The cipher is Autokey. Under the key, the text runs backwards.']],
  ['route', ['The cipher is Route.', 'The number of columns in the key is 23.']],
])('%s: the first hints go from the outside in', async (name, reports) => {
  const { solution } = await solved(name);
  let progress = { 'guess-key': null, hints: 0 };
  for (const report of reports) {
    const hint = nextHint(undefined, solution, progress);
    expect(hint.report).toBe(report);
    progress = { ...progress, ...hint.work, hints: progress.hints + 1 };
  }
});

test('a hint’s route is saved however wide it is, and a keyword of that length is refused', () => {
  expect(keyAttempt.read(['route.480.2*'])).toMatchObject({ size: 480, cells: ['2', ''] });
  expect(() => keyAttempt.read(['vigenere.480.'])).toThrow(/is not/);
});

test('a route’s corner is checked', async () => {
  const { solution } = await solved('route');
  const wrongIn = (corner) => {
    const attempt = { cipher: 'route', size: 23, cells: [corner], given: [] };
    const sheet = sheetOfKey(attempt, keyAnswerOf(solution));
    return check(sheet, solution, { 'guess-key': attempt, hints: 0 }).wrong;
  };
  expect(['1', '4'].map(wrongIn)).toEqual([['Part 1'], []]);
});

test.each([
  ['columnar over substitution', 1, 'X is “e”.'],
  ['false word breaks', 0, 'X is “e”. The spaces are not word breaks.'],
])('%s: letters are hinted and checked', async (name, hints, report) => {
  const { inputs, solution } = await solved(name);
  const { sheet } = letterSheetOf(inputs, solution);
  const progress = { 'guess-key': null, hints };
  expect(nextHint(guessSheet(sheet, []), solution, progress).report).toBe(report);
  expect(check(guessSheet(sheet, ['U=t', 'Q=o']), solution, progress).wrong).toEqual(['Q']);
});

test.each([
  ['by pins', { text: 'li zqu vh mvn', cipher: 'substitution' }],
  ['by a key', { text: 'aheteaett', cipher: 'columnar' }],
])('each other reading is the answer once it is used %s', async (_how, given) => {
  const inputs = inputsOf(given);
  const others = otherReadings(await answerTo(inputs), []);
  expect(others.length).toBeGreaterThan(0);
  for (const { reading, selection } of others.slice(0, 2)) {
    expect(reading.weight).toBeGreaterThanOrEqual(0.01);
    expect((await answerTo({ ...inputs, ...selection })).best.text).toBe(reading.text);
  }
});

test('a reading is hidden under 1%, and has no settings if they would leave a likelier one open', async () => {
  const { answer } = (await solved('route')).state;
  const stacked = (await solved('columnar over Vigenère')).state.answer.best;
  const reversed = { ...answer.best, stages: [...answer.best.stages, { name: 'reversed' }] };
  const alternatives = [
    { ...stacked, weight: 0.2 },
    { ...reversed, weight: 0.01 },
    { ...stacked, weight: 0.009 },
  ];
  const others = otherReadings({ ...answer, alternatives }, []);
  expect(others.map(({ selection }) => selection)).toEqual([undefined, undefined]);
});

test.each([
  ['a cold day', 'a bold way', ['c', 'd']],
  ['now here it is', 'no where at as', ['i', 'i']],
  ['a longer way', 'a long way', ['er']],
  ['a long way', 'a longer way', ['w']],
])('“%s” differs from “%s” in %j', (text, other, marked) =>
  expect(textDifferences(text, other).map((span) => text.slice(...span))).toEqual(marked),
);
