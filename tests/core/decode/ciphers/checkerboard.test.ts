import { expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { lettersOf } from '../../../support/context';
import { answerFor } from '../../../support/english';

const { encipher, keyForm } = CIPHERS.checkerboard;
const PLAIN = 'The keeper climbs the stairs at dusk and lights the great lamp for the boats';

test('it gives the published pairs', () =>
  expect(encipher('meetat', 'garden, black, white')).toBe('ATBEBECTBHCT'));

test('the words choose between the letters of a side that has one twice', async () => {
  const text = encipher(lettersOf(PLAIN), 'window, green, black').replace(/..(?=.)/g, '$& ');
  const { best, cipher } = await answerFor(text);
  expect(lettersOf(best.text)).toBe(lettersOf(PLAIN));
  expect(cipher).toMatchObject({ id: 'checkerboard', key: 'window, green, black' });
});

test('a given key keeps the word breaks, and one that lacks a pair is refused', async () => {
  const given = { cipher: 'checkerboard', key: 'garden black white' } as const;
  const text = encipher(PLAIN, given.key);
  expect((await answerFor(text, given)).best.text).toBe(PLAIN.toLowerCase());
  await expect(answerFor(text, { ...given, key: 'garden green white' })).rejects.toThrow(
    /no row and column/,
  );
  expect(() => encipher(PLAIN, 'garden')).toThrow(/no key for a checkerboard/);
});

test('by hand, a pair shows each letter that it may be', () => {
  const key = keyForm.keyOf(keyForm.read('garden, green, white').fillings[0], 5);
  expect(keyForm.decipherer({ text: 'GW EW' }).plaintext(key, 2)).toBe('g  ip');
});
