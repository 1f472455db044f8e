import { expect, test } from 'vitest';
import {
  attemptAt,
  cellName,
  formOf,
  sheetOfKey,
  withCells,
  withKind,
} from '../../../../src/core/decode/worksheet/key-attempt';
import { readerOf } from '../../../../src/core/decode/worksheet/key-reading';
import { exchange, repeats, restOf, valuesIn } from '../../../../src/core/decode/worksheet/sheet';
import { CIPHERS } from '../../../../src/core/decode/ciphers';

const PLAIN = 'Bring the maps to the old bridge before dawn, and wait for my signal';
const puzzleOf = (cipher, key, plain = PLAIN) => ({
  cipher,
  key,
  answer: { cipher, key },
  cryptogram: { text: CIPHERS[cipher].encipher(plain, key), clues: [] },
});
const typed = (cipher, text, size = text.length) =>
  withCells(attemptAt(cipher, size), new Map([...text].map((value, at) => [cellName(at), value])));
const plainOf = ({ words }) => words.map(({ plain }) => plain).join('');
const shown = (puzzle, attempt) => plainOf(readerOf(puzzle)(attempt));

test('a partial keyword shows the letters that it gives', () => {
  const puzzle = {
    cipher: 'vigenere',
    key: 'lemon',
    cryptogram: { text: 'LXFOPV EF RNHR', clues: [] },
  };
  expect(shown(puzzle, typed('vigenere', 'le..n'))).toBe('AT__CK A_ _AWN');
});

test.each([
  ['columnar', 12, '12 3', ['12', '3']],
  ['columnar', 12, '15', ['1', '5']],
  ['columnar', 4, '3, 5, x', ['3']],
  ['vigenere', 5, 'le-Mon', [...'LEMON']],
  ['playfair', 5, 'jam', [...'JAM']],
])('for %s of size %i, “%s” is typed as %j', (cipher, size, text, values) => {
  expect(valuesIn(sheetOfKey(attemptAt(cipher, size)), text)).toEqual(values);
});

test.each([
  ['vigenere', 'lemon', typed('vigenere', 'lemonlemon')],
  ['vigenere', '-bc', typed('vigenere', 'zy')],
  ['porta', 'lemon', typed('porta', 'kfnpm')],
  ['columnar', '1 2', typed('railfence', '0', 2)],
])('any key that gives the plaintext finishes: %s %s', (cipher, key, attempt) => {
  expect(readerOf(puzzleOf(cipher, key))(attempt).isSolved).toBe(true);
});

test('an arrangement is filled up, rearranged, and flagged where it repeats', () => {
  const begun = typed('columnar', '3...');
  const filled = withCells(begun, restOf(sheetOfKey(begun)));
  const moved = withCells(filled, exchange(sheetOfKey(filled), 'Part 3', 'Part 4'));
  expect(filled.cells).toEqual(['3', '1', '2', '4']);
  const read = readerOf(puzzleOf('columnar', '3 1 4 2'));
  expect([filled, moved].map((one) => read(one).isSolved)).toEqual([false, true]);
  expect([...repeats(sheetOfKey(typed('columnar', '3123')))]).toEqual([
    ['3', ['Part 1', 'Part 4']],
  ]);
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
