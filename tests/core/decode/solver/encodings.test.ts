import { hasOwnForm } from '../../../../src/core/decode/ciphers/encodings/data-forms';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { applyKey, caesarKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { parsesOf } from '../../../../src/core/decode/solver/hypotheses/parses';
import { PARAMETERS } from '../../../../src/core/decode/solver/parameters';
import { lettersOf } from '../../../support/context';
import { answerFor, english, PROSE } from '../../../support/english';

const bytes = (text, radix, width = 0) =>
  [...Buffer.from(text)].map((byte) => byte.toString(radix).padStart(width, '0'));
const base64 = (text) => Buffer.from(text).toString('base64');
const hex = (text) => bytes(text, 16, 2).join('');
const base32 = (text) =>
  bytes(text, 2, 8)
    .join('')
    .replace(
      /.{1,5}/g,
      (bits) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[parseInt(bits.padEnd(5, '0'), 2)],
    );
const rot13 = (text) => applyKey(text, caesarKey(13));
const backwards = (text) => [...text].toReversed().join('');
const SIGNALS =
  '----- .---- ..--- ...-- ....- ..... -.... --... ---.. ----. .- -... -.-. -.. . ..-.'.split(' ');
const hexInMorse = (text) => Array.from(hex(text), (one) => SIGNALS[parseInt(one, 16)]).join(' ');
const layersOf = ({ parse }) => parse.stages.map(({ name }) => name).join(' ');

const SENTENCE = 'Bring 2 lamps, and wait by the café!';
const FORMATS = [
  ['base64', base64],
  ['base64', (text) => Buffer.from(text).toString('base64url')],
  ['base64', (text) => base64(text).replace(/.{20}/g, '$&\r\n')],
  ['base32', base32],
  ['hex', hex],
  ['hex', (text) => bytes(text, 16, 2).join(':').toUpperCase()],
  ['hex', (text) => `0x${bytes(text, 16, 2).join(', 0x')}`],
  ['hex', (text) => `\\x${bytes(text, 16, 2).join('\\x')}`],
  ['decimal', (text) => bytes(text, 10).join(' ')],
  ['binary', (text) => bytes(text, 2).join(' ')],
  ['binary', (text) => bytes(text, 2, 8).join('')],
  ['percent', encodeURIComponent],
];

test.each([
  ['base64', 'Zm9vYmE=', 'fooba'],
  ['base32', 'MZXW6YTBOI======', 'foobar'],
  ['hex', '666F6F626172', 'foobar'],
  ['binary', '100100011010010100001', 'Hi!'],
  ['decimal', '7210533', 'Hi!'],
])('%s reads %s', (code, written, text) =>
  expect(CODES[code].read(written)).toMatchObject([{ text }]),
);

test.each([
  ['base64', '/9j/4AAQSkZJRgABAQ=='],
  ['hex', '48 69 2'],
  ['decimal', '72 105 333'],
  ['percent', '50%25 or 60%'],
])('%s turns down %s', (code, written) => expect(CODES[code].read(written)).toEqual([]));

describe.each(FORMATS)('%s, form %#', (code, encode) => {
  test('gives any text back', () =>
    fc.assert(
      fc.property(fc.string(), (middle) => {
        const text = `ü ${middle}😀`;
        expect(CODES[code].read(encode(text))[0].text).toBe(text);
      }),
      { seed: 20, numRuns: 30 },
    ));

  test('is found unasked', async () => {
    const answer = await answerFor(encode(SENTENCE));
    expect([answer.best.text, layersOf(answer), answer.plausibility]).toEqual([
      SENTENCE,
      code,
      'good',
    ]);
  });
});

test.each([
  'picoCTF{n0t_4_c1ph3r_9f3ab27c}',
  'HTB{thisisjustthestart}',
  'https://example.org/a%20b?id=Xk3p9&v=2',
  '{"sub":"1234567890","kid":"zq9x","iat":1516239022}',
  'admin:Xk3p9vQ',
  'attackatdawnfromthenorth',
  'Встретимся у старого моста',
  '20240817',
  'Hi',
])('%s comes back as it is, with no key', async (text) => {
  for (const encode of [base64, (one) => bytes(one, 10).join(' ')]) {
    const answer = await answerFor(encode(text));
    expect(answer).toMatchObject({ best: { text }, keyName: null, symbols: [] });
    expect(answer.plausibility).not.toBe('poor');
  }
});

test.each([
  ['Can you decode this? ', base64, ' Good luck.'],
  ['Secret\n', (text) => base64(text).replace(/.{20}/g, '$&\n'), '\nThanks'],
  ['Puzzle 12: ', (text) => bytes(text, 16, 2).join(' '), ''],
  ['I found "', base32, '" in the log.'],
])('%j may stand before an encoding', async (before, encode, after) =>
  expect((await answerFor(before + encode(SENTENCE) + after)).best.text).toBe(
    before + SENTENCE + after,
  ),
);

test.each(['SEND', 'face', 'decade', 'Send help', '33 34 44 24 33 22'])(
  '%s is no encoding',
  async (text) => expect(layersOf(await answerFor(text))).not.toMatch(/base|hex|decimal/),
);

test.each([
  ['hex base64', (text) => hex(base64(rot13(text)))],
  ['base64 base64 base64', (text) => base64(base64(base64(text)))],
  ['base64 reversed', (text) => base64(backwards(text))],
  ['reversed base64', (text) => backwards(base64(text))],
  ['rot13 base64', (text) => rot13(base64(text))],
  ['morse hex', hexInMorse],
  ['percent base64', (text) => encodeURIComponent(base64(text))],
])('the layers %s come off', async (layers, encode) => {
  for (const text of ['The box is inside the hollow post.', 'flag{under_the_st0ne}1']) {
    const answer = await answerFor(encode(text));
    expect([answer.best.text, layersOf(answer)]).toEqual([text, layers]);
    expect(answer.looksLike).toBe(layers.includes('base64') ? 'base64' : undefined);
  }
});

test('an inner layer may be quoted, as Python prints it', async () =>
  expect((await answerFor(base64(`b'${base64(SENTENCE)}'\n`))).best.text).toBe(SENTENCE));

test('Base64 that was cut off gives what it has', () =>
  expect(CODES.base64.read(base64(SENTENCE).slice(0, 27))).toMatchObject([
    { text: SENTENCE.slice(0, 20) },
  ]));

test('a shifted flag under Base64 is shifted back', async () => {
  const flag = 'picoCTF{the_quick_brown_fox}';
  expect((await answerFor(base64(applyKey(flag, caesarKey(7))))).best.text).toBe(flag);
});

test('Base64 of bytes that are no text is named, and left as it is', async () => {
  const text = Buffer.from(Array.from({ length: 40 }, (_, i) => 130 + i)).toString('base64');
  expect(await answerFor(text, { language: 'en', kind: 'letters' })).toMatchObject({
    best: { text },
    plausibility: 'poor',
    looksLike: 'base64',
  });
});

const inTurn = (count) =>
  Array.from({ length: count }, (_, i) => (i % 2 ? base32 : base64)).reduce(
    (text, encode) => encode(text),
    SENTENCE,
  );

test('no more than three layers of different codes come off', async () => {
  const text = inTurn(5);
  const parses = parsesOf({ text, clues: [] }, [await english('quick')], PARAMETERS.paste);
  expect(Math.max(...parses.map(({ stages }) => stages.length))).toBe(3);
});

test('what is left under three layers is not called good', async () =>
  expect((await answerFor(inTurn(4))).plausibility).not.toBe('good'));

test('nonsense under Base64 is decoded, named and left unsolved', async () => {
  const random = createRandom(1, 'nonsense');
  const text = Array.from({ length: 150 }, () => LATIN[randomIndex(random, LATIN.length)]).join('');
  expect(await answerFor(base64(text), { language: 'en' })).toMatchObject({
    best: { text },
    plausibility: 'poor',
    looksLike: 'base64',
  });
});

describe('a keyed square', () => {
  const plain = PROSE.slice(80, 260)
    .toLowerCase()
    .replace(/[^a-z ]/g, '')
    .replace(/^\S* | \S*$/g, '');
  const FIVE = 'harbousticdefgklmnpqvwxyz';
  const SIX = 'h8a1rb2oustic3d4e5f6g7j0klmnpqvwxyz9';
  const inSquare = (cells, labels, joiner, space) =>
    plain
      .split(' ')
      .map((word) =>
        Array.from(word, (letter) => {
          const at = cells.indexOf(cells.includes(letter) ? letter : 'i');
          return labels[Math.floor(at / labels.length)] + labels[at % labels.length];
        }).join(joiner),
      )
      .join(space);

  test.each([
    ['in pairs, with word breaks', inSquare(FIVE, '12345', ' ', ' / ')],
    ['run together', inSquare(FIVE, '12345', '', '')],
    ['in letters, with word breaks', inSquare(FIVE, 'ADFGX', '', ' ')],
    ['of six, in fives', inSquare(SIX, 'ADFGVX', '', '').replace(/.{5}/g, '$& ')],
  ])('%s is solved, with its j', async (_, text) => {
    const answer = await answerFor(text);
    expect(answer.best.text).toContain(' just ');
    expect([lettersOf(answer.best.text), layersOf(answer)]).toEqual([lettersOf(plain), 'square']);
  });
});

test('a lettered square in the order of the alphabet needs no key', async () =>
  expect((await answerFor('DA AX AX AG / GG DF AX / AF AA GG')).best.text).toBe('feed the cat'));

test('an unsolved paste keeps the marks that were tried as letters', async () => {
  const paste = 'xq__zt vb__nrm kl_pw hgfdsy tqwv mnbzx pl__kr qqpw zzkd jfhg wpeor mmxn';
  const { best, unsolved } = await answerFor(paste, { language: 'en' });
  expect([best.text, unsolved !== undefined]).toEqual([paste, true]);
});

test('signs that only begin like a tag are no markup', () =>
  expect(['<P.DnL=fEeS;YmOHSLGRO:RV;f1NPL[pME', '<p>zq</p>'].map(hasOwnForm)).toEqual([
    false,
    true,
  ]));
