import { describe, expect, test } from 'vitest';
import {
  applyKey,
  caesarKey,
  keyByPlace,
} from '../../../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { lettersOf } from '../../../support/context';
import { answerFor, PROSE } from '../../../support/english';
import { FIXED_KINDS, inMorse, KEYED_KINDS } from '../../../support/puzzle-kinds';
import { SENTENCES } from '../../../support/sentences';

const PLAIN =
  'my brother found a box of old maps in the attic and spent the whole night reading them';
const scrambled = (text) => KEYED_KINDS.clean(text, createRandom(2, 'kinds'));
const shifted = (by) => (text) => applyKey(text, caesarKey(by));
const atbash = (text) =>
  applyKey(
    text,
    keyByPlace(LATIN, (place) => 25 - place),
  );
const affine = (text) =>
  applyKey(
    text,
    keyByPlace(LATIN, (place) => 5 * place + 8),
  );

/** Enciphers what stands between « and », and expects the whole paste back. */
async function expectBack(paste, encipher = scrambled) {
  const answer = await answerFor(paste.replace(/«(.*?)»/gs, (_, part) => encipher(part)));
  expect(answer.best.text).toBe(paste.replace(/[«»]/g, ''));
  return answer;
}

test.each([
  'CRYPTOQUOTE\n«@»',
  'KRYPTOGRAMM\r\n\r\n«@»',
  'CELEBRITY CIPHER\nZORBLAT\n«@»',
  'CRYPTOQUIP: «@»',
  'CODEWORT 7\n«@»\nFENWICKE',
  '«@»\nMORVANTE',
  '«@» — GRIMBOLD',
  'June 2nd, 1903\n«@»',
  '«@»\n3RD MAY 1920',
  '«ON THE »23rd« @»',
  '«DEAR TOM\n@»',
  '«NO\n@»',
  '«LISTEN: @\nLOVE ANNA»',
  '«ON THE 21ST @»',
])('only the cipher in %j is deciphered', (form) =>
  expectBack(form.replace('@', PLAIN.toUpperCase())),
);

test.each(['CRYPTOQUIP\n«@»\nMORVANTE', '«NO\n@\nTOM»'])('and so in a long text: %j', (form) =>
  expectBack(form.replace('@', `${PROSE} ${PLAIN}. `.repeat(8).trim().toUpperCase())),
);

describe('a hyphen or an apostrophe is no letter', () => {
  test.each([
    'The doctor looked at the x-ray and told him to rest for a week.',
    'Send me an e-mail when the x-ray results are ready and we will co-ordinate the follow-up visit.',
    'She wore an old t-shirt and sent an e-mail to the whole office.',
    'We must co-operate if we are ever to re-enter the building to-day.',
    'Our well-known co-ordinator will meet you at the station at noon.',
    "l'estate scorsa siamo andati al mare con un'amica dell'universita di mio fratello",
  ])('%s', async (plain) => {
    const { best, parse } = await answerFor(scrambled(plain));
    expect([fold(best.text, LATIN), parse.stages]).toEqual([plain.toLowerCase(), []]);
  });

  test('in a long text', () =>
    expectBack(`«${`${PROSE.replace('z', 's')} Send an e-mail. `.repeat(12)}»`));
});

describe('a partial key becomes clues', () => {
  const plain = 'quick zebras jump over the wall';
  const known = [...'qzbjmpvwkcxy'];
  const pairs = (write, between) =>
    known.map((letter) => write(scrambled(letter).toUpperCase(), letter)).join(between);
  const under = (blank) =>
    Array.from(LATIN, (symbol) => known.find((letter) => scrambled(letter) === symbol) ?? blank);
  const upper = [...LATIN.toUpperCase()];
  test.each([
    `${pairs((a, b) => `${a} = ${b}`, ' ')} (so far)`,
    `So far I have ${pairs((a, b) => `${a}=${b}`, ', ')}`,
    pairs((a, b) => `${a} -> ${b}`, '\n'),
    `Key: ${pairs((a, b) => `${b}:${a}`, '; ')}`,
    pairs((a, b) => `${a}\t${b}`, '\n'),
    `${scrambled('QUICK')} = quick, ${scrambled('JUMP')} = jump, ${scrambled('ZEBRAS')} = zebras`,
    `${upper.join('')}\n${under('_').join('')}`,
    `Cipher: ${upper.join(' ')}\nPlain:  ${under(' ').join(' ')}`,
    `Plain ${LATIN}\nCipher ${scrambled(LATIN).toUpperCase()}`,
  ])('%j', async (key) => {
    const { parse } = await expectBack(`«${plain.toUpperCase()}»\n${key}`);
    expect(parse.hints.map((hint) => hint.toLowerCase())).toContain(`${scrambled('z')}=z`);
  });
});

test.each([
  ['«flag{under_the_bridge}»', shifted(3)],
  ['«FLAG{LOOKBEHINDTHECLOCK}»', shifted(13)],
  ['«picoCTF{r0t4t10n_15_n0t_s4f3_9f2c86ab}»', shifted(13)],
  ['«HTB{Th3_G4t3_1s_0p3n}»', atbash],
  ['«ctf{9b2e6fa80c41d7e2b86f}»', shifted(7)],
  ['«picoCTF{turn_th3_d1al_e0417356}»', shifted(7)],
  ['«key{SilverMoonRising}»', affine],
  ['«uni2024{p@$$w0rd-f0und!}»', shifted(19)],
  ['«Well done, the answer is flag{h1dd3n_d00r} and nothing else.»', atbash],
  ['The flag is «acmeCTF{warm_bread}», good luck', shifted(5)],
  ['flag{«green_apple_tree»}', shifted(13)],
  ['«demoCTF{R3d_K1t3_fl135_42}»', FIXED_KINDS.ROT47],
])('%s comes back exactly', expectBack);

describe('fixed codes', () => {
  test.each([
    ['0', '1', ''],
    ['B', 'A', 'Round three\n'],
    ['x', 'X', ''],
    ['🐱', '🐶', 'KRYPTO\n'],
    ['❤️', '👍🏽', ''],
    ['!', '?', 'Can you read this?\n'],
    ['*', '#', ''],
  ])('Morse in %s and %s', async (dot, dash, title) => {
    const paste = title + inMorse(PLAIN).replace(/[.-]/g, (mark) => (mark === '.' ? dot : dash));
    expect((await answerFor(paste)).best.text).toBe(title + PLAIN);
  });

  test.each([
    ['fr', 'Morse'],
    ['de', 'Morse'],
    ['es', 'Bacon'],
    ['it', 'Polybius'],
    ['nl', 'ROT47'],
    ['pt', 'shifted keyboard'],
  ])('%s is found under %s', async (id, kind) => {
    const plain = fold(SENTENCES[id], LATIN);
    const { language, best } = await answerFor(FIXED_KINDS[kind](plain, createRandom(1, kind)));
    expect([language.id, lettersOf(best.text)]).toEqual([id, lettersOf(plain)]);
  });

  test.each([
    [PLAIN, 'a', '*'],
    [PLAIN, 'e', '#'],
    [PROSE.toLowerCase().replace(/[^a-z ]/g, ''), 't', '_'],
  ])('a letter for the space lies over a mark for a letter: %#', async (plain, letter, mark) => {
    const paste = scrambled(plain)
      .replaceAll(scrambled(letter), mark)
      .replaceAll(' ', scrambled(letter));
    const { best, parse } = await answerFor(paste);
    expect([best.text, parse.stages.map(({ name }) => name)]).toEqual([plain, ['space', 'mark']]);
  });
});

test.each([
  'EEE E SEEE SSS EE ESE SEE E SSE EEEE S ES SE EEE ESS E EEE SS SES E',
  'EEE E SEEE SSS',
  'AAAA AAA AA AAAAA AAA A AAAA AA AAA AAAA',
  'TIT TI ITT TAT AT IT TATA ITI TA AIT TTA IAT ATT TIA',
  'ab'.repeat(60),
])('a run of a few letters is not good: %s', async (text) =>
  expect((await answerFor(text)).plausibility).not.toBe('good'),
);

test.each(['325 7246 5625 3665 4286 255 765 9625', '23.5, 47.2, 68.9, 35.4, 72.6, 59.3, 84.7'])(
  'a list of numbers is neither ROT47 nor good: %j',
  async (text) => {
    const { parse, plausibility } = await answerFor(text);
    expect(parse.stages.map(({ name }) => name)).not.toContain('rot47');
    expect(plausibility).not.toBe('good');
  },
);

test('a list of prices under a heading is not ROT47', async () => {
  const { parse } = await answerFor('Totals for the week:\n$234; $567; $892; $345; $678; $923');
  expect(parse.stages.map(({ name }) => name)).not.toContain('rot47');
});

test('a combining accent is read as the letter that it makes', async () =>
  expect((await answerFor('e\u0301')).best.text).toBe((await answerFor('\u00e9')).best.text));
