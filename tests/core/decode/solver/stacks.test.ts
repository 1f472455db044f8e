import { expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { createRandom } from '../../../../src/core/random';
import { jsonFor } from '../../../support/check-case';
import { inFives } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { LONG_PROSE } from '../../../support/english';
import { backwards, STACKED_KINDS } from '../../../support/stacked-kinds';

const { autokey, columnar, vigenere } = CIPHERS;
const PLAIN = lettersOf(LONG_PROSE);
const IN_ENGLISH = ['--language', 'en'];
const ORDER = '3 6 1 5 2 7 4';
const COLUMNAR = { name: 'columnar', key: ORDER };
const VIGENERE = { name: 'vigenere', key: 'heron' };
const REVERSED = { name: 'reversed', key: null };

test.each([
  [
    'columnar over Vigenère',
    columnar.encipher(vigenere.encipher(PLAIN, 'heron'), ORDER),
    [COLUMNAR, VIGENERE],
  ],
  [
    'Vigenère over columnar',
    vigenere.encipher(columnar.encipher(PLAIN, ORDER), 'heron'),
    [VIGENERE, COLUMNAR],
  ],
  [
    'columnar over Vigenère over a reversal',
    columnar.encipher(vigenere.encipher(backwards(PLAIN), 'heron'), ORDER),
    [COLUMNAR, VIGENERE, REVERSED],
  ],
  [
    'reversed before an autokey',
    autokey.encipher(backwards(PLAIN), 'heron'),
    [{ name: 'autokey', key: 'heron' }, REVERSED],
  ],
])('%s: the JSON has every stage, and the outermost key', async (_name, text, stages) => {
  const json = await jsonFor(inFives(text), IN_ENGLISH);
  expect(lettersOf(json.plaintext)).toBe(PLAIN);
  expect(json).toMatchObject({ stages, cipher: stages[0].name, cipherKey: stages[0].key });
});

// Another key, with the reversal outside it, may give the same text.
test('a text that was reversed before a columnar is read', async () => {
  const json = await jsonFor(inFives(columnar.encipher(backwards(PLAIN), ORDER)), IN_ENGLISH);
  expect(lettersOf(json.plaintext)).toBe(PLAIN);
  expect(json.stages.map(({ name }) => name).toSorted()).toEqual(['columnar', 'reversed']);
});

test('a keyed square over a transposition is read', async () => {
  const write = STACKED_KINDS['Keyed square over columnar'];
  const { text } = write(createRandom(1, 'square'), PLAIN.length, [LONG_PROSE]);
  const json = await jsonFor(text);
  expect(lettersOf(json.plaintext)).toBe(PLAIN);
  expect(json.cipher).toBe('columnar');
});
