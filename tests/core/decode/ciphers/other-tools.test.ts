// Keys and codes as other programs write them. The ciphertexts are made here, by the definitions.
import { describe, expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { subjectOf } from '../../../../src/core/decode/solver/answer/subject';
import { keyedTarget } from '../../../../src/core/decode/sampler/targets/keyed';
import { attemptAt, formOf } from '../../../../src/core/decode/worksheet/key-attempt';
import { readerOf } from '../../../../src/core/decode/worksheet/key-reading';
import {
  ciphertextOf,
  readEncipherment,
  writeEncipherment,
} from '../../../../src/core/decode/worksheet/puzzle/encipherment';
import { fromCodes, toCodes } from '../../../../src/core/decode/language/alphabet';
import { lettersOf } from '../../../support/context';
import { answerFor, english } from '../../../support/english';

const PLAIN =
  "when the mill closed in 1974, my uncle kept the key; he didn't tell anyone, and nobody asked.";
const inEnglish = (text, more = {}) => answerFor(text, { language: 'en', ...more });
const porta = (p, h) => (p < 13 ? 13 + ((p + h) % 13) : (p + 13 - h) % 13);
const RULES = {
  vigenere: (p, k) => (p + k) % 26,
  beaufort: (p, k) => (k + 26 - p) % 26,
  porta: (p, k) => porta(p, k >> 1),
  otherPorta: (p, k) => porta(p, (13 - (k >> 1)) % 13),
};

function periodic(rule, key, counted) {
  let at = 0;
  return PLAIN.replace(counted, (character) => {
    const k = key.charCodeAt(at++ % key.length) - 97;
    const p = character.charCodeAt(0) - 97;
    return /[a-z]/.test(character) ? String.fromCharCode(97 + RULES[rule](p, k)) : character;
  });
}

describe.each([
  ['vigenere', 'advancing over spaces', /[a-z ]/g],
  ['vigenere', 'advancing over every character', /./g],
  ['beaufort', 'advancing over every character', /./g],
  ['porta', 'advancing over spaces', /[a-z ]/g],
] as const)('%s, %s', (id, variant, counted) => {
  const text = periodic(id, 'window', counted);

  test('is solved unasked, and raced as it was read', async () => {
    const answer = await inEnglish(text);
    expect(answer.best.text).toBe(PLAIN);
    expect(answer.cipher).toMatchObject({ id, variant, key: 'window' });
    const subject = subjectOf(answer);
    const target = await keyedTarget(subject, subject.cipher, await english('quick'));
    expect(fromCodes(target.lettersOf(toCodes('window')))).toBe(lettersOf(PLAIN));
  });

  test('is read under its key, by the solver and by hand', async () => {
    expect((await inEnglish(text, { cipher: id, key: 'window' })).best.text).toBe(PLAIN);
    const read = readerOf({ cryptogram: { text, clues: [] }, variant });
    const { words } = read({ ...attemptAt(id, 6), cells: [...'WINDOW'] });
    expect(words.map(({ plain }) => plain).join('')).toBe(PLAIN);
  });
});

test('a given key that makes no sense of a text is used as defined', async () => {
  const plain = 'xq zvk jjw qpf kxz wq vvb zk';
  for (const cipher of ['vigenere', 'porta'] as const) {
    const text = CIPHERS[cipher].encipher(plain, 'lemon');
    expect((await inEnglish(text, { cipher, key: 'lemon' })).best.text).toBe(plain);
  }
});

test('Porta’s other direction is solved, and its key is taken back with or without the direction', async () => {
  const text = periodic('otherPorta', 'window', /[a-z]/g);
  const written = 'window (other direction)';
  expect((await inEnglish(text)).cipher).toMatchObject({ id: 'porta', key: written });
  expect(CIPHERS.porta.encipher(PLAIN, written)).toBe(text);
  for (const key of [written, 'window'])
    expect((await inEnglish(text, { cipher: 'porta', key })).best.text).toBe(PLAIN);
});

test.each([
  ['31415', '3 1 4 2 5'],
  ['2, 2, 10, 0', '2 3 4 1'],
])('the columns under %s are read in the order %s', (key, ranks) =>
  expect(CIPHERS.columnar.encipher(PLAIN, key)).toBe(CIPHERS.columnar.encipher(PLAIN, ranks)),
);

describe('a Playfair square that has J', () => {
  const NO_Q = 'abcdefghijklmnoprstuvwxyz';
  const STORY =
    'the major and his jolly friends enjoyed a picnic just beside the river in june while the judge was fishing';

  test.each([
    [NO_Q, 'FJ ZT'],
    ['abcdefghijklmnopqrstuvwxy', 'FJ UV'],
  ])('%s enciphers as it is written', (key, text) =>
    expect(CIPHERS.playfair.encipher('jiyu', key)).toBe(text),
  );

  test.each(['mnoprstuvwxyzabcdefghijkl', 'ytsrqponmlkjihgfedcbauvwx'])(
    '%s deciphers, and is written back as given',
    async (key) => {
      const text = CIPHERS.playfair.encipher(STORY, key);
      const { best, cipher, iOrJ } = await inEnglish(text, { cipher: 'playfair', key });
      expect([lettersOf(best.text), cipher.key, iOrJ]).toEqual([lettersOf(STORY), key, []]);
      expect(formOf('playfair').read(key).fillings[0].join('')).toBe(key.toUpperCase());
    },
  );

  test.each([{}, { cipher: 'playfair', key: 'garden' }])('is found under %j', async (settings) => {
    const text = CIPHERS.playfair.encipher(STORY, 'gardenbcfhijklmopstuvwxyz');
    const { best, cipher } = await inEnglish(text, settings);
    expect([lettersOf(best.text), cipher.key]).toEqual([lettersOf(STORY), 'garden (no Q)']);
  });

  test.each([
    ['AB QD', NO_Q, 'has Q, which this square leaves out'],
    ['AB CD', NO_Q.replace('z', 'a'), 'has A twice'],
  ])('%s under %s is refused', (text, key, cause) =>
    expect(inEnglish(text, { cipher: 'playfair', key })).rejects.toThrow(cause),
  );

  test('a puzzle keeps its ciphertext, whether a release stored it or it is new', () => {
    const plain = 'jiffy jam';
    // As ec51bea enciphered it.
    expect(ciphertextOf({ ...readEncipherment(`playfair,words,${NO_Q}`), plain })).toBe(
      'GZ KG HW FD SB',
    );
    const fresh = { cipher: 'playfair', layout: 'words', key: NO_Q } as const;
    expect(ciphertextOf({ ...readEncipherment(writeEncipherment(fresh)), plain })).toBe(
      ciphertextOf({ ...fresh, plain }),
    );
  });
});

test.each([
  ['--.x---xx-.x---x.--xx', 'go now'],
  ['--.X- --XX- .X--- X.--', 'go now'],
  ['--. --- x -. --- .--', 'go now'],
  ['.- ..--.- -... ...-..- .....', 'a_b$5'],
])('Morse reads %s', (written, text) =>
  expect(CODES.morse.read(written).map((decoding) => decoding.text)).toContain(text),
);
