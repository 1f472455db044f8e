import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caesarKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { spell, SYMBOL_KINDS } from '../../../../src/core/decode/message/message';
import { isSymbol, KEPT, LATIN } from '../../../../src/core/decode/language/alphabet';
import { readMessage } from '../../../../src/core/decode/message/reading/read-message';
import { possibleSpacings } from '../../../../src/core/decode/message/spacing';
import { acceptedAndRefused } from '../../../support/refusals';

test.each([
  ['It’s 5 o’clock,\u00a0Zoë!', 'letters', 'It’s 5 o’clock,\u00a0Zoë!'],
  ['<b>Hi</b>, **you**', 'letters', '<b>Hi</b>, **you**'],
  ['#$% &*#$ +%#', 'symbols', 'abc deab fca'],
  ['H E L P   M E', 'letters', 'HELP ME'],
  ['8-5-12 9-19', 'numbers', 'hel is'],
  ['8 5 12 / 9 19', 'numbers', 'hel is'],
  ['1 2-5', 'numbers', 'a be'],
  ['08.09, 25.15.21!', 'numbers', 'hi, you!'],
  ['0805121215 230518 1204', 'numbers', 'hello wer ld'],
  ['104 105 | 121 111', 'numbers', 'hi yo'],
  ['ᚠᚢ᛫ᚢᚦ', 'symbols', 'ab bc'],
  ['Αβγ, βα.', 'symbols', 'Abc, ba.'],
  ['👨‍👩‍👧🇳🇴 👍🏽👍', 'symbols', 'da cb'],
])('%s is read as %s', (text, kind, letters) => {
  const message = readMessage(text, LATIN);
  expect([message.kind, spell(message, caesarKey(0))]).toEqual([kind, letters]);
});

test.each([
  ['on the other hand', ['words', 'none']],
  ['hello world', ['words', 'none']],
  ['abcde '.repeat(12) + 'ab', ['none']],
  ['abcdefghij'.repeat(5), ['none']],
])('the spacing of %s', (text, spacings) =>
  expect(possibleSpacings(readMessage(text, LATIN))).toEqual(spacings),
);

test.each([
  [' \n', 'empty'],
  ['12345 !!!', 'no letters'],
  ['?! ... --', 'no letters'],
  ['a'.repeat(100_001), '100,000 characters'],
  ['абвгдежзийклмнопрстуфхцчшщыэюя', '30 different symbols'],
])('a message that cannot be read is refused (%#)', (text, cause) =>
  expect(() => readMessage(text, LATIN)).toThrow(cause),
);

test('any text gives a message or a clear refusal', async () => {
  const pieces = fc.array(
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.constantFrom(' ', '-', '/', '12', 'a', '\n', '👍🏽'),
    ),
  );
  const kinds = fc.option(fc.constantFrom(...SYMBOL_KINDS), { nil: undefined });
  const { accepted } = await acceptedAndRefused(
    fc.tuple(pieces, kinds),
    ([parts, kind]) => {
      const { symbols, gaps, names } = readMessage(parts.join(''), LATIN, kind);
      return (
        gaps.length === symbols.length + 1 &&
        symbols.every((symbol) => (isSymbol(symbol) ? names[symbol] !== '' : symbol >= KEPT))
      );
    },
    { numRuns: 2_000 },
  );
  expect(accepted.length).toBeGreaterThan(500);
});
