import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { hypothesesOf } from '../../../../src/core/decode/solver/hypotheses';
import { parsesOf } from '../../../../src/core/decode/solver/hypotheses/parses';
import parameters from '../../../../src/core/decode/solver/parameters.json';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { inFives } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english, PROSE } from '../../../support/english';

const bare = (text) => text.toLowerCase().replace(/[^a-z\d#]/g, '');
const ORDERS = `${PROSE} Send 250 men to the bridge before noon, and hold the village until the guns come up on the 17th of May.`;

test.each([
  ['adfgx', 'meetat', 'garden, oak', 'gaggaxagfxgd'],
  ['adfgx', 'attackatonce', 'btalpdhozkqfvsngicuxmrewy, cargo', 'faxdfadddgdgfffafaxafafx'],
  [
    'adfgvx',
    'attackat1200am',
    'na1c3h8tb2ome5wrpd4f6g7i9j0klqsuvxyz, privacy',
    'dgdddagddgafaddfdadvdvfaadvx',
  ],
])('%s enciphers %s, and reads it by its key', async (cipher, plain, key, ciphertext) => {
  expect(bare(CIPHERS[cipher].encipher(plain, key))).toBe(ciphertext);
  expect(bare((await answerFor(ciphertext, { cipher, key })).best.text)).toBe(plain);
});

test.each(['adfgx', 'adfgvx'])('%s makes a round trip through the cells of seeded keys', (id) => {
  const { encipher, keys, keyForm } = CIPHERS[id];
  const random = createRandom(1, id);
  for (const length of range(20)) {
    const [plain, key] = ['thequickbrownfoxleapsover'.slice(length), keys.draw(random)];
    const { size, fillings } = keyForm.read(key);
    const { plaintext, ciphertext } = keyForm.decipherer({ text: encipher(plain, key), clues: [] });
    const read = plaintext(keyForm.keyOf(fillings[0], size), plain.length);
    expect([bare(read), read.length]).toEqual([plain, ciphertext.length]);
  }
});

test.each([
  ['adfgx', 'garden', /key is the square’s keyword/],
  ['adfgx', 'g4rden, oak', /key is the square’s keyword/],
  ['adfgx', 'garden, 1 x', /is no order/],
  ['adfgvx', 'gar#en, oak', /36 cells/],
])('%s refuses “%s”', (id, key, message) =>
  expect(() => CIPHERS[id].encipher('meet', key)).toThrow(message),
);

test('a message in other letters is refused', () =>
  expect(answerFor('ADFGV ADFGX', { cipher: 'adfgx' })).rejects.toThrow('those letters alone'));

test.each([
  ['adfgx', 'window, 5 2 7 1 4 6 3', lettersOf(ORDERS)],
  ['adfgvx', 'garden, 4 8 1 6 3 7 2 5', bare(ORDERS)],
])('%s is found unasked under “%s”, with any digits', async (id, key, plain) => {
  const answer = await answerFor(CIPHERS[id].encipher(ORDERS, key));
  expect(answer).toMatchObject({ cipher: { id, key }, plausibility: 'good' });
  expect(bare(answer.best.text)).toBe(plain);
});

test('the digits of a square without a keyword are marked as unknown, and its key is taken back', async () => {
  const text = CIPHERS.adfgvx.encipher(ORDERS, 'q8w2erty5uio0pas7dfg1hjk9lzx3cvb6nm4, 3 5 1 4 2');
  const { best, cipher } = await answerFor(text);
  expect(bare(best.text)).not.toMatch(/\d/);
  expect(bare(best.text)).toContain('send###mentothebridge');
  expect((await answerFor(text, { cipher: 'adfgvx', key: cipher.key })).best.text).toBe(best.text);
});

test('a square that is not transposed is not taken for it', async () => {
  const cells = 'windoabcefghklmpqrstuvxyz';
  const pairs = Array.from(lettersOf(PROSE).replaceAll('j', 'i'), (letter) =>
    cells.indexOf(letter),
  ).map((cell) => 'ADFGX'[Math.floor(cell / 5)] + 'ADFGX'[cell % 5]);
  const { cipher, plausibility } = await answerFor(inFives(pairs.join('')));
  expect([cipher.id === 'adfgx', plausibility]).toEqual([false, 'good']);
});

test('random letters of the square get no good answer', async () => {
  const random = createRandom(1, 'halves');
  const text = range(90)
    .map(() => 'ADFGX'[randomIndex(random, 5)])
    .join('');
  expect((await answerFor(text, { cipher: 'adfgx', language: 'en' })).plausibility).toBe('poor');
});

test('a letter that is taken for the space is not then dropped as a false word break', async () => {
  const text = PROSE.replace(/[^a-z ]/gi, '').replaceAll(' ', 'q');
  const language = await english('quick');
  const parses = parsesOf({ text, clues: [] }, [language], parameters.paste).filter(
    ({ stages }) => stages.at(-1)?.name === 'space',
  );
  const { hypotheses } = await hypothesesOf(parses, 'substitution', { language, isForeign: false });
  expect(new Set(hypotheses.map(({ problem }) => problem.spacing))).toEqual(new Set(['words']));
});

test('a letter that first comes late in a long text is not taken for a digit', async () => {
  const plain = `${lettersOf(PROSE).replace(/[xz]/g, '').repeat(8).slice(0, 950)}forexamplethesizeofit`;
  const text = CIPHERS.adfgvx.encipher(plain, 'q8w2erty5uio0pas7dfg1hjk9lzx3cvb6nm4, 3 5 1 4 2');
  expect(bare((await answerFor(text, { cipher: 'adfgvx', language: 'en' })).best.text)).toBe(plain);
});
