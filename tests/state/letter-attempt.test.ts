import { describe, expect, test } from 'vitest';
import {
  bestHint,
  isSolved,
  readGuesses,
  usedTwice,
} from '../../src/core/decode/worksheet/by-hand/guesses';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { ciphertextOf } from '../../src/core/decode/worksheet/puzzle/encipherment';
import { sheetFor } from '../../src/state/decode/letter-attempt';
import { editMessage } from '../../src/state/decode/message';
import { solutionOf } from '../../src/state/decode/solution';
import { createSettings } from '../../src/state/settings/store';
import { makeStores, when } from '../support/stores';

const TEXT = 'Phhw ph dw wkh wuhh!';
const sheetOf = (text, plaintext, cipher = 'substitution') =>
  sheetFor({ text, symbols: null }, { cipher, plaintext, isSure: true }).sheet;
const SHEET = sheetOf(TEXT, 'Meet me at the tree!');

describe('a sheet', () => {
  test('counts its symbols, and flags a letter that is used twice', () => {
    expect([...SHEET.counts].join(' ')).toBe('H,6 W,4 P,2 D,1 K,1 U,1');
    const guesses = readGuesses(['H=e', 'W=e', 'P=m', 'Z=m', 'D=?', 'x'], SHEET);
    expect([...guesses.keys()]).toEqual(['H', 'W', 'P']);
    expect(usedTwice(SHEET, guesses)).toEqual(['e']);
    expect(usedTwice({ ...SHEET, isHomophonic: true }, guesses)).toEqual([]);
  });

  test.each([
    [[], [], 'H'],
    [['H=e'], [], 'W'],
    [['W=s'], [], 'W'],
    [[], ['H'], 'W'],
  ])('after %j, with doubt about %j, hints at %s', (pairs, doubtful, symbol) => {
    const sheet = { ...SHEET, doubtful: new Set(doubtful) };
    expect(bestHint(sheet, readGuesses(pairs, sheet))).toBe(symbol);
  });

  const PLAINS = ['Mix the flask gently', 'Él soñó: café, Straße', 'Room 101, at 9 o’clock.', 'Hi'];
  for (const cipher of ['substitution', 'homophonic'])
    for (const layout of ['words', 'groups'])
      test.each(PLAINS)(`has the answer to “%s”, set as ${cipher} in ${layout}`, (plain) => {
        const text = ciphertextOf({ cipher, layout, plain, key: CIPHERS[cipher].exampleKey });
        const { symbols, truth } = sheetOf(text, plain, cipher);
        const letters = plain.normalize('NFD').toLowerCase().replace('ß', 'ss').match(/[a-z]/g);
        expect(symbols.flatMap((symbol) => truth.get(symbol) ?? [])).toEqual(letters);
      });
});

test('letters are checked without being corrected, undone, and finished by hints', () => {
  const { settings, decode } = makeStores({ text: TEXT, covered: true });
  const attempt = decode.letterAttempt;
  attempt.write('H', 'e');
  attempt.write('P', 'b');
  attempt.check(SHEET);
  expect(attempt.getState().marked).toEqual(['P=b']);
  expect(settings.getState().guess).toEqual(['H=e', 'P=b']);
  attempt.undo();
  expect(settings.getState().guess).toEqual(['H=e']);
  for (let i = 0; i < 9; i++) attempt.hint(SHEET);
  expect(settings.getState().hints).toBe(5);
  expect(isSolved(SHEET, readGuesses(settings.getState().guess, SHEET))).toBe(true);
});

test('a code with no key under it gets no sheet, which would be the answer', async () => {
  const text = btoa('Meet me by the old bridge when the sun goes down');
  const { decode } = makeStores({ text, covered: true, language: 'en' });
  decode.activate();
  const solution = solutionOf(await when(decode.solver, ({ status }) => status === 'final'));
  expect(sheetFor({ text, symbols: null }, solution)).toEqual({ codes: ['Base64'] });
});

test.each([
  ['cut and pasted', ['', TEXT.length], [TEXT, 0]],
  ['typed over, and undone', ['x', TEXT.length], [TEXT, 0]],
  ['mended, and undone', [`${TEXT}x`, 0], [TEXT, 0]],
])('a message that is %s keeps its cover and its letters', (_, ...edits) => {
  const settings = createSettings({ text: TEXT, covered: true, guess: ['H=e'] });
  for (const [text, selected] of edits) {
    editMessage(settings, text, selected);
    expect(settings.getState().covered).toBe(true);
  }
  expect(settings.getState().guess).toEqual(['H=e']);
});
