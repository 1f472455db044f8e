import { expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { lettersOf } from '../../../support/context';
import { answerFor, PROSE } from '../../../support/english';

const { encipher, keyForm, keys } = CIPHERS.route;

function decipher(text, key) {
  const { size, fillings } = keyForm.read(key);
  const decipherer = keyForm.decipherer({ text, clues: [], keyed: 'usually', isDecoded: false });
  return decipherer.plaintext(keyForm.keyOf(fillings[0], size), text.length);
}

// a b c d
// e f g h
// i j
test.each([
  ['4', 'aeibfjcgdh'],
  ['4 columns, from the top right', 'dhcgbfjaei'],
  ['4, bottom left', 'ieajfbgchd'],
  ['4 columns, from the bottom right', 'hdgcjfbiea'],
])('the route “%s” reads a ragged grid as %s', (key, ciphertext) => {
  expect(encipher('abcdefghij', key)).toBe(ciphertext);
  expect(decipher(ciphertext, key)).toBe('abcdefghij');
});

// a b c d
// e f g h
// i j k l
test.each([
  ['4, to and fro', 'aeijfbcgklhd'],
  ['4, by rows to and fro, from the bottom left', 'ijklhgfeabcd'],
  ['4, diagonals', 'abecfidgjhkl'],
  ['4, by diagonals up', 'aebifcjgdkhl'],
  ['4, by diagonals up, from the bottom right', 'lkhjgdifceba'],
  ['4, by diagonals down and up, from the top right', 'dchlgbafkjei'],
  ['4 spiral', 'abcdhlkjiefg'],
  ['4, clockwise, from the top right', 'dhlkjieabcgf'],
  ['4, counter-clockwise spiral from the bottom left', 'ijklhdcbaefg'],
  ['4, anticlockwise, bottom right', 'lhdcbaeijkgf'],
  ['4, anticlockwise outwards, to the top left', 'gfeijklhdcba'],
  ['4 columns, written in clockwise', 'abcdjkleihgf'],
])('the route “%s” reads a full grid as %s', (key, ciphertext) => {
  expect(encipher('abcdefghijkl', key)).toBe(ciphertext);
  expect(decipher(ciphertext, key)).toBe('abcdefghijkl');
});

test('every way through a grid of any shape visits each cell once, and its written key is read back', () => {
  const { readKey, writeKey } = CIPHERS.route.route;
  for (let way = 0; way < 96; way++)
    for (const width of [2, 3, 5, 13, 30]) {
      const key = Uint8Array.of(way, 0, width);
      expect(readKey(writeKey(key))).toEqual(key);
      expect(decipher(encipher(LATIN, writeKey(key)), writeKey(key))).toBe(LATIN);
    }
});

test.each([
  ['12 columns, anticlockwise, from the top right', 120],
  ['11 columns, written in by diagonals up, from the bottom left', 127],
])('“%s” is found unasked in %i letters', async (key, length) => {
  const plain = lettersOf(PROSE).slice(0, length);
  const { best, cipher } = await answerFor(encipher(plain, key));
  expect([cipher.id, cipher.key, lettersOf(best.text)]).toEqual(['route', key, plain]);
});

test('any route is undone by its key, however wide its grid', () => {
  const plain = 'thequickbrownfoxjumpsoverthelazydog'.repeat(20);
  const drawn = keys.draw(createRandom(1, 'route'));
  for (const key of [drawn, '2', '35, top right', '300, bottom left', '699, bottom right']) {
    expect(encipher(plain, key)).not.toBe(plain);
    expect(decipher(encipher(plain, key), key)).toBe(plain);
  }
});

test.each(['1', 'zebra', '6 columns, from the middle', '6, sideways'])('“%s” is refused', (key) =>
  expect(() => encipher('abcdefghij', key)).toThrow('is no route'),
);
