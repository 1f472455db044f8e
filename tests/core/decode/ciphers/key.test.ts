import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyKey,
  caesarKey,
  invertKey,
  isEncipherment,
  parseKey,
  randomKey,
} from '../../../../src/core/decode/ciphers/substitution/key';
import { fromCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';

test('a Caesar key shifts by any amount and keeps case and punctuation', () => {
  expect(applyKey('Here, zoë!', caesarKey(1))).toBe('Ifsf, apë!');
  expect(caesarKey(-27)).toEqual(caesarKey(25));
});

test('a key is undone by its inverse', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.string(), fc.nat(), (odd, ascii, seed) => {
      const key = randomKey(createRandom(seed, 'key'));
      const ciphertext = applyKey(odd + ascii, key);
      expect(applyKey(ciphertext, invertKey(key))).toBe(odd + ascii);
      expect(isEncipherment(odd + ascii, ciphertext)).toBe(true);
    }),
  );
  expect(isEncipherment('moon', 'abcd')).toBe(false);
});

test('a typed key may be a keyword, and a bad one is explained', () => {
  expect(fromCodes(parseKey('Zebras'))).toBe('zebrascdfghijklmnopqtuvwxy');
  expect(() => parseKey('abc1')).toThrow('“1”');
  expect(() => parseKey('aacdefghijklmnopqrstuvwxyz')).toThrow('“a” twice');
});
