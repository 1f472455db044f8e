// Keys that move digits and marks. The ciphertexts are made here, by the definitions.
import { describe, expect, test } from 'vitest';
import { remarksOn, toJson } from '../../../../src/cli/decode/solve';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { range } from '../../../../src/core/arrays';
import { answerFor, PROSE } from '../../../support/english';

const PLAIN = 'Take the lazy river path to gate 58, and ring 7 times.';
const inEnglish = (text, more = {}) => answerFor(text, { language: 'en', ...more });
const jsonOf = (answer) => JSON.parse(toJson(answer, 0));
const moved = (text, pattern, move) =>
  text.replace(pattern, (one) => String.fromCharCode(move(one.charCodeAt(0))));
const bytes = (text, move) => Buffer.from(Buffer.from(text).map(move));
const onRing = (ring, text, by) =>
  Array.from(text, (one) =>
    ring.includes(one) ? ring[(ring.indexOf(one) + by) % ring.length] : one,
  ).join('');
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const caesar = (text, by, digitsBy = 0) =>
  onRing('0123456789', CIPHERS.substitution.encipher(text, `${by}`), digitsBy);

describe('a code with a key', () => {
  const UPPER = PLAIN.toUpperCase();
  const FORMS = [
    ['ascii', 60, PLAIN, (by) => moved(PLAIN, /\S/g, (code) => code + by)],
    ['ascii', 60, PLAIN, (by) => moved(PLAIN, /./g, (code) => code + by)],
    ['ascii', 46, PLAIN, (by) => moved(PLAIN, /\S/g, (code) => 33 + ((code - 33 + by) % 94))],
    ['ascii', 94, PLAIN, (by) => moved(PLAIN, /./g, (code) => 32 + ((code - 32 + by) % 95))],
    ['ring', 35, UPPER, (by) => onRing(`0123456789${CAPITALS}`, UPPER, by)],
    ['ring', 35, UPPER, (by) => onRing(`${CAPITALS}1234567890`, UPPER, by)],
    ['xor', 255, PLAIN, (by) => moved(PLAIN, /./g, (code) => code ^ by)],
  ] as const;

  test.each(FORMS)('%s offers the text under each of %i keys', (code, count, plain, encipher) => {
    const missed = range(count)
      .map((key) => key + 1)
      .filter((key) => !CODES[code].read(encipher(key)).some(({ text }) => text === plain));
    expect(missed).toEqual([]);
  });

  test.each([
    ['ascii', PLAIN, moved(PLAIN, /\S/g, (code) => code + 2)],
    ['ascii', 'MEET AT GATE 12, AND BRING TWO TICKETS.', 'OGGV"CV"ICVG"34."CPF"DTKPI"VYQ"VKEMGVU0'],
    ['ascii', 'The café opens at 9, not 10.', 'Uif dbgê pqfot bu :- opu 21/'],
    ['rot47', PLAIN, moved(PLAIN, /\S/g, (code) => 33 + ((code + 14) % 94))],
    ['ring', UPPER, onRing(`${CAPITALS}0123456789`, UPPER, 20)],
    ['hex xor', PLAIN, bytes(PLAIN, (byte) => byte ^ 0xc3).toString('hex')],
    [
      'base64 xor',
      '{"pin": 4821, "user": "ann"}',
      bytes('{"pin": 4821, "user": "ann"}', (byte) => byte ^ 9).toString('base64'),
    ],
    ['hex xor', 'Hello, World!', '0a272e2e2d6e62152d302e2663'],
    ['decimal xor', PLAIN, bytes(PLAIN, (byte) => byte ^ 0x6b).join(' ')],
    [
      'percent xor',
      PLAIN,
      bytes(PLAIN, (byte) => byte ^ 0x91)
        .toString('hex')
        .replace(/../g, '%$&'),
    ],
    ['base64 ascii', PLAIN, bytes(PLAIN, (byte) => byte + 200).toString('base64')],
    [
      'hex xor',
      'demoCTF{x0r_is_n0t_a_lock_77}',
      bytes('demoCTF{x0r_is_n0t_a_lock_77}', (byte) => byte ^ 0x13).toString('hex'),
    ],
  ])('%s gives “%s”, with no digit in doubt', async (names, plain, text) => {
    const { plaintext, stages, plausibility, unconfirmedDigits } = jsonOf(await inEnglish(text));
    expect([plaintext, plausibility, unconfirmedDigits]).toEqual([plain, 'good', []]);
    expect(stages.map(({ name }) => name).join(' ')).toBe(names);
  });

  test.each([PROSE, 'See you at 5 in room B12', 'The 2nd code is 12/34, or $5.'])(
    'none is offered for a shift of the letters alone: %s',
    (plain) => {
      for (const by of range(26))
        for (const code of ['ascii', 'ring', 'xor'])
          expect(CODES[code].read(caesar(plain, by)), `${code} ${by}`).toEqual([]);
    },
  );
});

describe('digits under a shift of the letters', () => {
  test.each([
    [7, 0],
    [7, 5],
    [7, 7],
    [23, 7],
  ])('letters by %i, digits by %i: the truth is offered, and can be chosen', async (by, digits) => {
    const text = caesar(PLAIN, by, digits);
    const answer = await inEnglish(text);
    const { plaintext, alternatives, unconfirmedDigits } = jsonOf(answer);
    expect([plaintext, ...alternatives]).toContain(PLAIN);
    expect(unconfirmedDigits).toEqual(text.match(/\d+/g));
    expect(remarksOn(answer, { text, clues: [] }).join()).toMatch(/unconfirmed.*--digits 5/);
    expect(jsonOf(await inEnglish(text, { digits: `${digits}` }))).toMatchObject({
      plaintext: PLAIN,
      unconfirmedDigits: [],
    });
  });

  test('a given shift leaves them in doubt too, and so does Atbash', async () => {
    const given = await inEnglish(caesar(PLAIN, 4, 4), { cipher: 'substitution', key: '4' });
    expect(jsonOf(given).alternatives).toContain(PLAIN);
    const atbash = CIPHERS.substitution.encipher(PLAIN, [...CAPITALS].toReversed().join(''));
    const mirrored = await inEnglish(atbash.replace(/\d/g, (digit) => `${9 - digit}`));
    expect(jsonOf(mirrored).alternatives).toContain(PLAIN);
  });

  test.each([
    ['Take the 2nd door and dial 4821', 3, 0],
    ['Take the 2nd door and dial 4821', 3, 3],
    ['The cache is near the old wall at N 48 12.345 E 011 34.567', 13, 5],
    ['The last train leaves at 10:30 from platform 4', 13, 0],
    ['1. Bring the lantern to the old mill', 3, 0],
  ])('the text settles “%s” under %i and %i', async (plain, by, digits) => {
    const answer = await inEnglish(caesar(plain, by, digits));
    expect(jsonOf(answer)).toMatchObject({ plaintext: plain, unconfirmedDigits: [] });
    expect(answer.digits).toBeUndefined();
  });

  test('a text that is plain, or only encoded, has none in doubt', async () => {
    for (const text of [PLAIN, btoa(PLAIN)])
      expect(jsonOf(await inEnglish(text))).toMatchObject({
        plaintext: PLAIN,
        unconfirmedDigits: [],
      });
  });
});
