import { describe, expect, test } from 'vitest';
import { applyKey, caesarKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { subjectOf } from '../../../../src/core/decode/solver/answer/subject';
import { warningAbout } from '../../../../src/core/decode/solver/answer/warning';
import { findHints } from '../../../../src/core/decode/message/hints/hints';
import { casesIn, wrongShare } from '../../../support/cases';
import { checkCase } from '../../../support/check-case';
import { lettersOf } from '../../../support/context';
import { answerFor, PROSE } from '../../../support/english';
import { FIXED_KINDS, inMorse, KEYED_KINDS, underKeyword } from '../../../support/puzzle-kinds';
import { SENTENCES } from '../../../support/sentences';

const CASES = [...casesIn('puzzles'), ...casesIn('pastes')];
const SENTENCE =
  'He explained that every captain would see their signal and turn away from the rocks';
const scrambled = (text) => KEYED_KINDS.clean(text, createRandom(1, 'pastes'));

test('wrong and missing letters are counted against an answer', () =>
  expect(
    ['So, a cart!', 'so a card', 'so a ca', ''].map((text) => wrongShare(text, 'cart')),
  ).toEqual([0, 0.25, 0.5, 1]));

test.each(CASES)('$kind', (row) =>
  checkCase({
    language: 'en',
    looksLike: undefined,
    // Some rows name another kind of cipher, and give neither its key nor its text.
    ...(row.looksLike ? { plausibility: 'good' } : { keyword: undefined }),
    ...row,
  }),
);

test.each(Object.entries({ ...KEYED_KINDS, ...FIXED_KINDS }))(
  '%s, in several forms',
  async (kind, write) => {
    const text = kind in FIXED_KINDS ? 'we have just moved to a village' : SENTENCE;
    // A reversal has one form, and a long search.
    for (const seed of kind === 'reversed' ? [1] : [1, 2, 3]) {
      const { best } = await answerFor(write(text, createRandom(seed, kind)));
      expect(lettersOf(best.text)).toContain(lettersOf(text));
    }
  },
);

describe('plain text beside the cipher', () => {
  test('stays as it is, and is kept from the race', async () => {
    const paste = (text) =>
      `Puzzle of the day\n\n${text.replace(/ /, ' [two words] ')}\nGood luck, everyone!`;
    const answer = await answerFor(paste(scrambled(SENTENCE)));
    const { text, plainSpans } = answer.best;
    expect(text).toBe(paste(SENTENCE));
    expect(plainSpans.map((stretch) => text.slice(...stretch).trim())).toEqual([
      'Puzzle of the day',
      '[two words]',
      'Good luck, everyone!',
    ]);
    expect(subjectOf(answer).text).toBe(scrambled(SENTENCE));
  });

  test('may be in the language of the message', async () => {
    const plain = fold(SENTENCES.es, LATIN);
    const { best } = await answerFor(
      `Descifra este mensaje antes de la noche:\n${scrambled(plain)}`,
    );
    expect(fold(best.text, LATIN)).toBe(`descifra este mensaje antes de la noche:\n${plain}`);
  });

  test('gives a clue that is printed the other way round', async () => {
    const { best } = await answerFor(`${scrambled(SENTENCE)}\nHint: T = ${scrambled('T')}`);
    expect(best.text).toContain(SENTENCE);
  });

  test.each([
    ['Today’s Cryptoquip Clue: Q equals E.', ['QE']],
    ['abc (hint: x=t, y = h and 12 is a)', ['xt', 'yh', '12a']],
    ['abc\nK -> o\nxyz', ['Ko']],
    ['Clue: it is a bird', []],
    ['so x = y holds', []],
  ])('%j', (text, pairs) =>
    expect(findHints(text).flatMap((hint) => hint.pairs.map((pair) => pair.join('')))).toEqual(
      pairs,
    ),
  );
});

test('a code may lie over a key, take clues in its own symbols, and be overruled', async () => {
  const shifted = inMorse(applyKey(SENTENCE, caesarKey(3)));
  expect(await answerFor(shifted, { clues: ['....=e'] })).toMatchObject({
    keyName: 'Caesar shift of 3',
    parse: { stages: [{ description: 'Morse code' }] },
    best: { text: SENTENCE.toLowerCase() },
  });
  await expect(answerFor('hello there', { reading: 'morse' })).rejects.toThrow('Morse code');
});

test.each(['cipher', 'plain', 'both'])(
  'a keyword is found on the %s side, at any offset',
  async (layout) => {
    for (const [keyword, offset] of [
      ['jukebox', 7],
      ['quiet river', 20],
    ])
      expect((await answerFor(underKeyword(PROSE, keyword, layout, offset))).keyword).toBe(keyword);
  },
);

test('a message that is too short says so, shows rivals and asks for a clue', async () => {
  const answer = await answerFor('XKWMB QTRZ OEF');
  expect(answer.plausibility).toBe('weak');
  expect(warningAbout(answer, { clues: [] })).toMatch(
    /^Too short to settle: it could also be “.+”\. .*A clue for [A-Z] would/,
  );
});

test.each([
  ['8 5 12 12 15 0 20 8 5 18 5 0 6 18 9 5 14 4', 'hello there friend'],
  ['109 101 101 116 32 109 101 32 104 101 114 101', 'meet me here'],
  [
    scrambled('the ferry was very slow today and nobody knew the reason why').replaceAll(
      scrambled('y'),
      '*',
    ),
    'the ferry was very slow today and nobody knew the reason why',
  ],
])('%s', async (text, plain) => expect((await answerFor(text)).best.text).toBe(plain));

test.each([
  'The main concetp is that all the nodes should share one table.',
  'All the signs that are requred should hang on the main gate.',
])('one slip comes back as it was written: %s', async (plain) => {
  expect((await answerFor(scrambled(plain))).best.text).toBe(plain);
});

test('a semicolon that only ever ends words can be a letter', async () => {
  const plain =
    'they simply would not care so why in the world should the public listen to any of them';
  const cipher = scrambled(plain);
  expect((await answerFor(cipher.replaceAll(cipher[3], ';'))).best.text).toBe(plain);
});

test('a ruled line is not a row of letters', async () => {
  const plain = `------- The well-known captain would see their signal and turn away from the rocks -------`;
  expect((await answerFor(scrambled(plain))).best.text).toBe(plain);
});
