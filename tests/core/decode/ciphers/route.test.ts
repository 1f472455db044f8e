import { expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { createRandom } from '../../../../src/core/random';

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

test('any route is undone by its key, however wide its grid', () => {
  const plain = 'thequickbrownfoxjumpsoverthelazydog'.repeat(20);
  const drawn = keys.draw(createRandom(1, 'route'));
  for (const key of [drawn, '2', '35, top right', '300, bottom left', '699, bottom right']) {
    expect(encipher(plain, key)).not.toBe(plain);
    expect(decipher(encipher(plain, key), key)).toBe(plain);
  }
});

test.each(['1', 'zebra', '6 columns, from the middle'])('“%s” is refused', (key) =>
  expect(() => encipher('abcdefghij', key)).toThrow('is no route'),
);
