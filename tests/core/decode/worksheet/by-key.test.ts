import { describe, expect, test } from 'vitest';
import {
  attemptAt,
  formOf,
  KINDS_WITH_KEY_FORM,
  repeatedCells,
  withCell,
  withExchange,
  withKind,
  withRestFilled,
} from '../../../../src/core/decode/worksheet/by-key/attempt';
import { checkKey, hintKey } from '../../../../src/core/decode/worksheet/by-key/help';
import { readerOf } from '../../../../src/core/decode/worksheet/by-key/reading';
import { CIPHERS } from '../../../../src/core/decode/ciphers';

const PLAIN = 'Bring the maps to the old bridge before dawn, and wait for my signal';
const lettersIn = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
const puzzleOf = (cipher, key, plain = PLAIN) => ({
  cipher,
  key,
  answer: { cipher, key },
  cryptogram: { text: CIPHERS[cipher].encipher(plain, key), clues: [] },
});
const typed = (cipher, text, size = text.length) =>
  [...text].reduce(
    (attempt, cell, at) => withCell(attempt, at, cell.replace('.', '')),
    attemptAt(cipher, size),
  );
const plainOf = ({ words }) => words.map(({ plain }) => plain).join('');
const shown = (puzzle, attempt) => plainOf(readerOf(puzzle)(attempt));

describe.each(KINDS_WITH_KEY_FORM)('%s', (cipher) => {
  test('hints alone solve it, and no partial key shows a wrong letter', () => {
    const puzzle = puzzleOf(cipher, CIPHERS[cipher].exampleKey);
    const read = readerOf(puzzle);
    let state = hintKey(puzzle, null, 0);
    const readings = [read(state.attempt)];
    expect(state.attempt.cells.join('')).toBe('');
    expect(readings[0].isSolved).toBe(false);
    for (let hints = 1; hints < 27 && !readings.at(-1).isSolved; hints++) {
      state = hintKey(puzzle, state.attempt, hints);
      expect(checkKey(puzzle, state.attempt)).toEqual({ wrong: [] });
      readings.push(read(state.attempt));
    }
    const whole = plainOf(readings.at(-1));
    expect(readings.at(-1).isSolved).toBe(true);
    expect(lettersIn(whole).replaceAll('x', '')).toBe(lettersIn(PLAIN));
    for (const reading of readings.slice(1))
      expect(plainOf(reading).replace(/_/g, (_, at) => whole[at])).toBe(whole);
  });
});

test('a partial keyword shows the letters that it gives', () => {
  const puzzle = {
    cipher: 'vigenere',
    key: 'lemon',
    cryptogram: { text: 'LXFOPV EF RNHR', clues: [] },
  };
  expect(shown(puzzle, typed('vigenere', 'le..n'))).toBe('AT__CK A_ _AWN');
});

test('the first hint tells nothing of the size', () => {
  const [short, long] = ['ox', 'lighthouse'].map((key) =>
    hintKey(puzzleOf('vigenere', key), null, 0),
  );
  expect(short).toEqual(long);
});

test('a check names the kind, the size or the wrong cells', () => {
  const puzzle = puzzleOf('vigenere', 'lemon');
  expect(checkKey(puzzle, typed('beaufort', 'lemon'))).toEqual({ fault: 'kind' });
  expect(checkKey(puzzle, typed('vigenere', 'lemo'))).toEqual({ fault: 'size' });
  expect(checkKey(puzzle, typed('vigenere', 'la.ok'))).toEqual({ wrong: [1, 4] });
});

test.each([
  ['vigenere', 'lemon', typed('vigenere', 'lemonlemon')],
  ['vigenere', '-bc', typed('vigenere', 'zy')],
  ['porta', 'lemon', typed('porta', 'kfnpm')],
  ['columnar', '1 2', typed('railfence', '0', 2)],
])('any key that gives the plaintext finishes: %s %s', (cipher, key, attempt) => {
  expect(readerOf(puzzleOf(cipher, key))(attempt).isSolved).toBe(true);
});

test('cells that mean the same are not wrong', () => {
  expect(checkKey(puzzleOf('porta', 'lemon'), typed('porta', 'kfnpm'))).toEqual({ wrong: [] });
  const shifted = typed('playfair', 'hybdcfgjkepqstlvwxzuonarm', 5);
  expect(checkKey(puzzleOf('playfair', 'monarchy'), shifted)).toEqual({ wrong: [] });
});

test('an arrangement is filled up, rearranged, and flagged where it repeats', () => {
  const filled = withRestFilled(typed('columnar', '3...'));
  expect(filled.cells).toEqual(['3', '1', '2', '4']);
  const read = readerOf(puzzleOf('columnar', '3 1 4 2'));
  expect([filled, withExchange(filled, 2, 3)].map((one) => read(one).isSolved)).toEqual([
    false,
    true,
  ]);
  expect(repeatedCells(withCell(filled, 3, '3'))).toEqual([0, 3]);
  expect(withCell(filled, 0, '5')).toBe(filled);
});

test('a kind that cannot fit, or cells that make no key, are refused with the cause', () => {
  const odd = readerOf(puzzleOf('vigenere', 'lemon', 'seven'));
  expect(odd(withKind(null, 'hill')).refusal).toMatch(/pairs/);
  expect(readerOf(puzzleOf('hill', 'hill'))(typed('hill', 'aaaa', 2)).refusal).toMatch(
    /determinant/,
  );
});

test('a long message is read by its opening', () => {
  const puzzle = puzzleOf('columnar', 'zebras', `${PLAIN}. `.repeat(200));
  const { size, fillings } = formOf('columnar').read('zebras');
  expect(shown(puzzle, typed('columnar', fillings[0].join(''), size))).toMatch(
    /^Bring the maps.{600,900}…$/,
  );
});
