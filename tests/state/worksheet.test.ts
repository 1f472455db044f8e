import { describe, expect, test } from 'vitest';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { attemptAt, KINDS_WITH_KEY_FORM } from '../../src/core/decode/worksheet/key-attempt';
import { readerOf } from '../../src/core/decode/worksheet/key-reading';
import { ciphertextOf } from '../../src/core/decode/worksheet/puzzle/encipherment';
import { bestHint, corrections, repeats } from '../../src/core/decode/worksheet/sheet';
import { editMessage } from '../../src/state/decode/message';
import { solutionOf } from '../../src/state/decode/solution';
import {
  clueSheet,
  guessSheet,
  keyAnswerOf,
  keySheet,
  lettersOf,
} from '../../src/state/decode/worksheet/sheets';
import { keyAttempt } from '../../src/state/settings/key-attempt';
import { createSettings } from '../../src/state/settings/store';
import { inMorse } from '../support/puzzle-kinds';
import { makeStores, when } from '../support/stores';

const TEXT = 'Phhw ph dw wkh wuhh!';
const BY_LETTERS = { cipher: 'substitution', plaintext: 'Meet me at the tree!', isSure: true };
const BY_KEY = { cipher: 'vigenere', key: 'tulip', isSure: true };
const PLAIN = 'the ferry leaves at nine and we must all be on it before the storm comes in';
const blankOf = (text, solution) => lettersOf({ text, symbols: null }, solution).sheet;
const BLANK = blankOf(TEXT, BY_LETTERS);
const tried = (text) => ({ 'guess-key': keyAttempt.read([text]) });
const plainOf = ({ words }) => words.map(({ plain }) => plain).join('');

/** A covered puzzle, worked on as the page does. */
function puzzle(solution, inputs = {}) {
  const { settings, decode } = makeStores({ text: TEXT, covered: true, ...inputs });
  const { worksheet } = decode;
  const now = settings.getState;
  const sheet = () =>
    now()['guess-key']
      ? keySheet(now()['guess-key'], keyAnswerOf(solution))
      : guessSheet(blankOf(now().text, solution), now().guess);
  return {
    settings,
    worksheet,
    now,
    sheet,
    key: () => keyAttempt.write(now()['guess-key'])[0],
    write: (values) => worksheet.write(sheet(), new Map(Object.entries(values))),
    hint: () => (worksheet.hint(sheet(), solution), worksheet.getState().report),
    check: () => (worksheet.check(sheet(), solution), worksheet.getState().report),
  };
}

async function solved(inputs) {
  const stores = makeStores({ language: 'en', ...inputs });
  stores.decode.activate();
  const state = await when(stores.decode.solver, ({ status }) => status === 'final');
  return { ...stores, solution: solutionOf(state) };
}

describe('letters', () => {
  test('are counted, and flagged where one is used twice', () => {
    expect([...BLANK.cells].join(' ')).toBe('H,6 W,4 P,2 D,1 K,1 U,1');
    const sheet = guessSheet(BLANK, ['H=e', 'W=e', 'P=m', 'Z=m', 'D=?', 'x']);
    expect([...sheet.filling.keys()]).toEqual(['H', 'W', 'P']);
    expect([...repeats(sheet)]).toEqual([['e', ['H', 'W']]]);
  });

  test('may be shared where the answer shares them', () => {
    const blank = blankOf('11 12 13 14', { cipher: 'homophonic', plaintext: 'deed' });
    expect(repeats(guessSheet(blank, ['12=e', '13=e'])).size).toBe(0);
  });

  test.each([
    [[], [], 'H'],
    [['H=e'], [], 'W'],
    [['W=s'], [], 'W'],
    [[], ['H'], 'W'],
  ])('after %j, with doubt about %j, the hint is for %s', (pairs, doubtful, symbol) => {
    expect(bestHint(guessSheet({ ...BLANK, doubtful: new Set(doubtful) }, pairs))[0]).toBe(symbol);
  });

  const PLAINS = ['Mix the flask gently', 'Él soñó: café, Straße', 'Room 101, at 9 o’clock.', 'Hi'];
  for (const cipher of ['substitution', 'homophonic'])
    for (const layout of ['words', 'groups'])
      test.each(PLAINS)(`have the answer to “%s”, set as ${cipher} in ${layout}`, (plain) => {
        const text = ciphertextOf({ cipher, layout, plain, key: CIPHERS[cipher].exampleKey });
        const { symbols, answers } = blankOf(text, { cipher, plaintext: plain });
        const letters = plain.normalize('NFD').toLowerCase().replace('ß', 'ss').match(/[a-z]/g);
        expect(symbols.flatMap((symbol) => answers[0].get(symbol) ?? [])).toEqual(letters);
      });

  test('are checked without being corrected, undone, and finished by hints', () => {
    const { worksheet, now, sheet, write, hint, check } = puzzle(BY_LETTERS);
    write({ H: 'e' });
    write({ P: 'b' });
    write({ H: 'e' });
    expect(check()).toBe('P is wrong. 4 to go.');
    expect([...worksheet.getState().wrong]).toEqual([['P', 'b']]);
    expect(now().guess).toEqual(['H=e', 'P=b']);
    worksheet.undo();
    expect(now().guess).toEqual(['H=e']);
    expect(hint()).toBe('W is “t”.');
    for (let i = 0; i < 9; i++) hint();
    expect([now().hints, corrections(sheet()).size]).toEqual([5, 0]);
  });

  test('are not called wrong on the word of a solver that is unsure', () => {
    const { write, hint, check } = puzzle({ ...BY_LETTERS, isSure: false });
    write({ P: 'b' });
    expect(check()).toBe('The solver has another reading of P. 5 to go.');
    expect(hint()).toBe('H is probably “e”.');
  });

  test('get no sheet under a code with no key, as that would be the answer', async () => {
    const text = btoa('Meet me by the old bridge when the sun goes down');
    const { solution, decode, settings } = await solved({ text, covered: true });
    expect(lettersOf({ text, symbols: null }, solution)).toEqual({ codes: ['Base64'] });
    for (let i = 0; i < 2; i++) decode.worksheet.hint(undefined, solution);
    expect(settings.getState().hints).toBe(1);
  });
});

describe('a key', () => {
  test.each(KINDS_WITH_KEY_FORM)(
    'of %s is found by hints, and no part of it shows a wrong letter',
    (cipher) => {
      const answer = { cipher, key: CIPHERS[cipher].exampleKey, isSure: true };
      const text = CIPHERS[cipher].encipher(PLAIN, answer.key);
      const { now, hint, check } = puzzle(answer, { text });
      const read = readerOf({ cryptogram: { text, clues: [] }, answer });
      hint();
      expect(now()['guess-key'].cells.join('')).toBe('');
      const readings = [];
      for (let hints = 1; hints < 60 && !readings.at(-1)?.isSolved; hints++) {
        hint();
        expect(check()).toMatch(/^(Right so far|There is nothing to check)/);
        readings.push(read(now()['guess-key']));
      }
      const whole = plainOf(readings.at(-1));
      expect(readings.at(-1).isSolved).toBe(true);
      expect(whole.toLowerCase().replace(/[x\W]/g, '')).toBe(PLAIN.replaceAll(' ', ''));
      for (const reading of readings)
        expect(plainOf(reading).replace(/_/g, (_, at) => whole[at])).toBe(whole);
    },
  );

  test('is hinted at by kind, size and part, and the first hint tells nothing of the size', () => {
    const { hint, key } = puzzle(BY_KEY);
    expect([hint(), key()]).toEqual(['The cipher is Vigenère.', 'vigenere.3.--']);
    expect([hint(), key()]).toEqual(['The number of letters in the key is 5.', 'vigenere.5.----']);
    expect([hint(), key()]).toEqual(['Part 1 is “T”.', 'vigenere.5.T*----']);
  });

  test('keeps a part that was given, until the hint itself is undone', () => {
    const { worksheet, write, hint, key, now } = puzzle(BY_KEY, {
      ...tried('vigenere.5.'),
      hints: 2,
    });
    hint();
    write({ 'Part 1': 'X', 'Part 2': 'A' });
    expect(key()).toBe('vigenere.5.T*-A---');
    worksheet.undo();
    worksheet.undo();
    expect([key(), now().hints]).toEqual(['vigenere.5.----', 3]);
  });

  test.each([
    ['vigenere', 'lemon', 'beaufort.5.L-E-M-O-N', 'It is another kind of cipher.'],
    [
      'vigenere',
      'lemon',
      'vigenere.4.L-E-M-O',
      'The kind is right, but the key has another number of letters.',
    ],
    ['vigenere', 'lemon', 'vigenere.5.L-A--O-K', 'Part 2 and Part 5 are wrong. 1 to go.'],
    ['substitution', 'zebra', 'vigenere.1.A', 'It is another kind of cipher.'],
    ['porta', 'lemon', 'porta.5.K-F-N-P-M', 'Right so far.'],
    [
      'playfair',
      'monarchy',
      `playfair.5.${[...'hybdcfgjkepqstlvwxzuonarm'].join('-')}`,
      'Right so far.',
    ],
  ])('of %s, %s, is checked against %s', (cipher, key, attempt, report) => {
    expect(puzzle({ cipher, key, isSure: true }, tried(attempt)).check()).toBe(report);
  });

  test('gives way to the letters at a hint, if the puzzle is solved by those', () => {
    const { hint, now } = puzzle(BY_LETTERS, tried('vigenere.4.'));
    hint();
    expect(now()['guess-key']).toBeNull();
  });

  test('is stored whole, and a damaged one is refused', () => {
    const attempt = { cipher: 'columnar', size: 3, cells: ['2', '', '1'], given: [0] };
    expect(keyAttempt.write(attempt)).toEqual(['columnar.3.2*--1']);
    expect(keyAttempt.read(['columnar.3.2*-5*-1'])).toEqual(attempt);
    for (const text of ['', 'homophonic.3.', 'vigenere.1e9.'])
      expect(() => keyAttempt.read([text])).toThrow(/is not/);
  });

  test('is worked on under Morse code', async () => {
    const text = inMorse(CIPHERS.vigenere.encipher(PLAIN, 'tulip'));
    const { solution } = await solved({ text, covered: true });
    const read = readerOf({ cryptogram: solution.answer.parse, answer: keyAnswerOf(solution) });
    const reading = read(keyAttempt.read(['vigenere.5.T-U-L-I-P']));
    expect([plainOf(reading).toLowerCase(), reading.isSolved]).toEqual([PLAIN, true]);
  });
});

test('one history undoes letters and keys in turn, and leaves what is out of sight', () => {
  const { worksheet, settings, now, write } = puzzle(BY_LETTERS);
  write({ H: 'e' });
  worksheet.edit({ 'guess-key': attemptAt('vigenere', 2) });
  settings.change({ covered: false });
  worksheet.tryClues(['P=m']);
  settings.change({ covered: true });
  worksheet.undo();
  expect(now()).toMatchObject({ guess: ['H=e'], 'guess-key': null, clue: ['P=m'] });
  for (let i = 0; i < 2; i++) worksheet.undo();
  expect(now()).toMatchObject({ guess: [], clue: ['P=m'] });
  settings.change({ covered: false });
  worksheet.undo();
  expect(now().clue).toEqual([]);
});

test('a letter that is written on the answer replaces its pin, however that was typed', async () => {
  const clue = ['h = e', 'meet'];
  const { solution, decode, settings } = await solved({ text: TEXT, clue, cipher: 'substitution' });
  const sheet = clueSheet(solution.answer, clue);
  expect(sheet.filling.get('H')).toBe('e');
  decode.worksheet.write(sheet, new Map([['H', '']]));
  expect(settings.getState().clue).toEqual(['meet']);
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

test('a hint passes over a kind and a size that are right already', () => {
  const { worksheet, sheet } = puzzle(BY_KEY, { 'guess-key': attemptAt('vigenere', 5) });
  worksheet.hint(sheet(), BY_KEY);
  expect(worksheet.getState().report).toMatch(/^Part \d is/);
});
