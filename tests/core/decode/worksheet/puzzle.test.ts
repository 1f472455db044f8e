import { expect, test } from 'vitest';
import { CIPHER_IDS, CIPHERS } from '../../../../src/core/decode/ciphers';
import {
  ciphertextOf,
  withoutAccents,
} from '../../../../src/core/decode/worksheet/puzzle/encipherment';
import { seal, unseal } from '../../../../src/core/decode/worksheet/puzzle/seal';
import {
  unicityDistance,
  warningForSetter,
} from '../../../../src/core/decode/worksheet/puzzle/warning';
import { createRandom } from '../../../../src/core/random';

const FLASK = {
  plain: 'Mix the flask gently',
  cipher: 'substitution',
  layout: 'words',
  key: 'zebra',
};

test.each([
  ['substitution', 'words', '3', 'Café, Straße, Łódź!', 'Fdih, Vwudvvh, Orgc!'],
  ['substitution', 'words', 'zebras', 'flee at once', 'siaa zq lkba'],
  ['vigenere', 'groups', 'lemon', 'Attack at dawn!', 'LXFOP VEFRN HR'],
  [
    'columnar',
    'groups',
    'zebras',
    'We are discovered. Flee at once',
    'EVLNA CDTES EAROF ODEEC WIREE',
  ],
  [
    'playfair',
    'groups',
    'playfair example',
    'Hide the gold in the tree stump',
    'BMODZ BXDNA BEKUD MUIXM MOUVI F',
  ],
  ['homophonic', 'groups', 'a=10 b=20', 'ab ba', '10 20 20 10'],
])('%s in %s under %s', (cipher, layout, key, plain, expected) => {
  expect(ciphertextOf({ cipher, layout, key, plain })).toBe(expected);
});

test('accents go whether they are composed or not, and all else stays', () => {
  expect(withoutAccents('E\u0301té ñ Æ 👍 да')).toBe('Ete n AE 👍 да');
});

test('a random alphabet leaves no letter standing for itself', () => {
  const random = createRandom(1, 'test');
  for (let i = 0; i < 300; i++) {
    const key = [...CIPHERS.substitution.keys.draw(random)];
    expect(new Set(key).size).toBe(26);
    expect(key.filter((letter, at) => letter.charCodeAt(0) === 97 + at)).toEqual([]);
  }
});

test.each(CIPHER_IDS)(
  'random keys of %s vary, and make a sound puzzle of a long text',
  (cipher) => {
    const random = createRandom(2, 'test');
    const keys = Array.from({ length: 40 }, () => CIPHERS[cipher].keys.draw(random));
    expect(new Set(keys).size).toBeGreaterThan(10);
    const plain = 'The quick brown fox jumps over the lazy dog. '.repeat(3);
    for (const key of keys) {
      const answer = { plain, cipher, key, layout: 'words' };
      expect(warningForSetter(answer)).toBeUndefined();
      expect(unseal(seal(answer))).toEqual(answer);
    }
  },
);

test('the setter is warned of a short text, an idle key and letters left in the clear', () => {
  // log2(26!) / 3.2 = 27.6
  expect(unicityDistance(FLASK)).toBe(28);
  expect(warningForSetter(FLASK)).toMatch(/at least 28 letters, and it has 17/);
  expect(warningForSetter({ ...FLASK, key: '3' })).toBeUndefined();
  expect(warningForSetter({ ...FLASK, key: '26' })).toMatch(/as it is/);
  expect(warningForSetter({ ...FLASK, cipher: 'block', key: '1 2 3' })).toMatch(/as it is/);
  expect(warningForSetter({ ...FLASK, plain: 'Mix да' })).toContain('“д”');
});

test('a sealed answer is not legible, even as Base64, and a damaged one is refused', () => {
  const sealed = seal(FLASK);
  expect(sealed).toMatch(/^1-[\w-]+$/);
  expect(Buffer.from(sealed.slice(2), 'base64url').toString()).not.toMatch(/flask|zebra/);
  for (let length = 0; length < sealed.length; length++)
    expect(() => unseal(sealed.slice(0, length))).toThrow(/cut short/);
  expect(() => unseal(`2${sealed.slice(1)}`)).toThrow(/newer/);
});

test('the setter is told when digits are left out', () => {
  const answer = { layout: 'words', key: 'monarchy', plain: 'Meet at gate 12. '.repeat(9) };
  expect(warningForSetter({ ...answer, cipher: 'playfair' })).toContain('no place for digits');
  expect(warningForSetter({ ...answer, cipher: 'vigenere' })).toBeUndefined();
});
