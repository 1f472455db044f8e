import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CIPHERS, cryptanalysisOf } from '../../../../src/core/decode/ciphers';
import { periodsOf } from '../../../../src/core/decode/ciphers/bifid/periods';
import { readKey } from '../../../../src/core/decode/ciphers/nihilist/key';
import { toCodes } from '../../../../src/core/decode/language/alphabet';
import {
  attemptAt,
  cellName,
  formOf,
  sheetOfKey,
  withCells,
} from '../../../../src/core/decode/worksheet/key-attempt';
import { readerOf } from '../../../../src/core/decode/worksheet/key-reading';
import { repeats, restOf } from '../../../../src/core/decode/worksheet/sheet';
import { createRandom } from '../../../../src/core/random';
import { inFives, passage, randomKey } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english } from '../../../support/english';
import { ENGLISH } from '../solver/plain-texts';

const KINDS = ['bifid', 'foursquare', 'nihilist'] as const;
const quick = await english('quick');
const prose = (letters: number) => passage(createRandom(1, 'squares'), letters, ENGLISH);
const underKey = (text, cipher, key) => answerFor(text, { cipher, key, language: 'en' });
const problemsIn = async (id, text) =>
  (await cryptanalysisOf(id)).problemsIn(
    { text, clues: [], keyed: 'usually', isDecoded: false },
    quick,
  );

test.each([
  ['nihilist', 'garden, oak', 'meetat', '69 27 47 79 24 76'],
  ['bifid', 'garden, period 5', 'meetatthemill', 'iddzqtnmuylil'],
  ['foursquare', 'garden, window', 'meetatthemill', 'oidtdpseamnllu'],
  // Wikipedia's examples.
  ['bifid', 'bgwkzqpndsioaxefclumthyvr', 'fleeatonce', 'uaeolwrins'],
  ['foursquare', 'example keyword (no Q)', 'helpmeobiwankenobi', 'fygmkyhobxmfkkkimd'],
  ['nihilist', 'zebras russian', 'dynamitewinter', '37 106 62 36 67 47 86 26 104 53 62 77 27 55'],
])('%s under “%s”, both ways', async (id, key, plain, text) => {
  expect(CIPHERS[id].encipher(plain, key)).toBe(text);
  const { best, cipher } = await underKey(text, id, key);
  expect(lettersOf(best.text)).toBe(plain);
  expect((await underKey(text, id, cipher.key)).best.text).toBe(best.text);
});

test.each(KINDS)('the form of %s undoes any key on any text', (id) => {
  const { keys, encipher, keyForm } = CIPHERS[id];
  const texts = fc.stringMatching(/^([a-ik-z]{2}){3,30}$/);
  const property = fc.property(texts, fc.nat(), (plain, seed) => {
    const key = keys.draw(createRandom(seed, id));
    const { size, fillings } = keyForm.read(key);
    const { plaintext } = keyForm.decipherer({ text: encipher(plain, key), clues: [] });
    const filling = fillings[seed % fillings.length];
    expect(lettersOf(plaintext(keyForm.keyOf(filling, size), 100))).toBe(plain);
  });
  fc.assert(property, { seed: 31, numRuns: 40 });
});

test.each([
  ['bifid', 'abcde', '5', 'a keyword or the 25 letters'],
  ['bifid', 'abcde', 'garden, period 70000', 'at most 65535'],
  ['bifid', 'abcdq', 'garden (no Q), period 5', 'has Q'],
  ['foursquare', 'abcd', 'garden', 'two keywords'],
  ['foursquare', 'abcd', 'garden (no Q), window (no Z)', 'omit Q and Z'],
  ['foursquare', 'abcde', 'garden, window', 'has 5 letters'],
  ['nihilist', '69 27 47', 'garden', 'the keyword that is added'],
  ['nihilist', '69 27 47', 'garden (no Q), quay', 'has Q'],
  ['nihilist', '69 27 41', 'garden, oak', 'has 41'],
  ['nihilist', 'abcd', 'garden, oak', 'in numbers'],
])('%s refuses %s under “%s” with the cause', (id, text, key, cause) =>
  expect(underKey(text, id, key)).rejects.toThrow(cause),
);

test.each([
  ['bifid', 'garden, period 7', 'garden'],
  ['foursquare', 'garden, window (no Q)', 'garden, window'],
])('%s under “%s” is read when only “%s” is given', async (id, key, given) => {
  const plain = 'Just bring the maps to the old bridge before dawn, and wait for the major';
  expect((await underKey(CIPHERS[id].encipher(plain, key), id, given)).best.text).toBe(plain);
});

describe('the cheap tests', () => {
  const plain = lettersOf(prose(400));

  test.each([0, 4, 7, 10, 23])('find a bifid’s period of %i', (period) => {
    const text = CIPHERS.bifid.encipher(plain, `garden, period ${period}`);
    expect(periodsOf(toCodes(text))[0].period).toBe(period);
  });

  test.each([
    ['playfair', 'garden'],
    ['bifid', 'garden, period 6'],
    ['foursquare', 'garden, window'],
  ])('tell %s from the other ciphers of squares', async (id, key) => {
    const text = inFives(CIPHERS[id].encipher(plain.slice(0, 400), key));
    const evidenceOf = (kind) =>
      problemsIn(kind, text).then(
        ([{ evidence }]) => evidence,
        () => -Infinity,
      );
    for (const other of ['playfair', 'bifid', 'foursquare'].filter((kind) => kind !== id))
      expect(await evidenceOf(id)).toBeGreaterThan(Math.max(8, await evidenceOf(other)));
  });

  test.each(KINDS)('refuse random letters as %s', (id) =>
    expect(problemsIn(id, randomKey(createRandom(1, id), 300))).rejects.toThrow(/lacks|numbers/),
  );

  test('leave one number that is added throughout to simple substitution', () =>
    expect(problemsIn('nihilist', CIPHERS.nihilist.encipher(plain, 'garden, ooo'))).rejects.toThrow(
      'simple substitution',
    ));
});

describe('unasked', () => {
  test.each([
    ['bifid', 'window, period 8', 200],
    ['foursquare', 'garden, window', 200],
    ['nihilist', 'garden, judge', 50],
  ])('%s is found, and its key “%s” named', async (id, key, letters) => {
    const plain = lettersOf(prose(letters));
    const { best, cipher } = await answerFor(CIPHERS[id].encipher(plain, key));
    expect(cipher).toMatchObject({ id, key });
    expect(lettersOf(best.text)).toBe(plain);
  });

  test('a long Nihilist with word breaks, no hundreds and a slip is not lost to other kinds', async () => {
    const text = CIPHERS.nihilist
      .encipher(prose(700), 'harbour, winter')
      .replace(/\b1(?=\d\d)/g, '')
      .replace(/\d+$/, '21');
    const { cipher } = await answerFor(text, { language: 'en' });
    expect(cipher).toMatchObject({ id: 'nihilist', key: 'harbour, winter' });
  });
});

test('a race shows Nihilist’s keyword below its square', async () => {
  const [{ keySpaces }] = await problemsIn(
    'nihilist',
    CIPHERS.nihilist.encipher(prose(60), 'garden, oak'),
  );
  const { rows } = keySpaces.keySpace(3).diagram(readKey('garden, oak'));
  expect(rows.map((row) => row.join('')).join(' ')).toBe('garde nbcfh iklmo pqstu vwxyz oak');
});

describe('by hand', () => {
  const typed = (id, size, cells: [number, string][]) =>
    withCells(attemptAt(id, size), new Map(cells.map(([at, value]) => [cellName(at), value])));

  test('each of two squares has every letter once, and is filled up by itself', () => {
    const begun = typed('foursquare', 5, [
      [0, 'G'],
      [25, 'W'],
      [26, 'G'],
    ]);
    const { cells } = withCells(begun, restOf(sheetOfKey(begun)));
    expect(cells.join('')).toBe('GABCDEFHIKLMNOPQRSTUVWXYZWGABCDEFHIKLMNOPQRSTUVXYZ');
    const repeated = sheetOfKey({ ...begun, cells: cells.with(27, 'W') });
    expect([...repeats(repeated)]).toEqual([['W', ['Part 26', 'Part 28']]]);
  });

  test('Nihilist’s keyword may repeat letters, and each letter stands over its number', () => {
    const answer = { cipher: 'nihilist', key: 'garden, see' } as const;
    const read = readerOf({
      answer,
      cryptogram: { text: CIPHERS.nihilist.encipher('meet', answer.key), clues: [] },
    });
    const { size, fillings } = formOf('nihilist').read(answer.key);
    const whole = typed('nihilist', size, [...fillings[0].entries()]);
    expect(read(whole).isSolved).toBe(true);
    const { words } = read({ ...whole, cells: whole.cells.with(26, '') });
    expect(words.map(({ plain, cipher }) => plain + cipher)).toEqual([
      'm  77 ',
      '_  30 ',
      'e  30 ',
      't  87 ',
    ]);
  });
});
