import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import {
  applyKey,
  caesarKey,
  parseKey,
  randomKey,
} from '../../../../src/core/decode/ciphers/substitution/key';
import { LETTERS } from '../../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { solve, solved } from '../../../../src/core/decode/solver/solve';
import { english, load, PROSE } from '../../../support/english';
import { acceptedAndRefused } from '../../../support/refusals';

const quick = () => english('quick');
const answerTo = (text, clues = [], models = load) =>
  solved(solve({ text, clues, language: 'en' }, models));
const scrambled = (text, seed = 1) => applyKey(text, randomKey(createRandom(seed, 'test')));
const lettersOf = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
const SENTENCE =
  'he explained that every captain would see their signal and turn away from the rocks';

describe('it solves', async () => {
  test.each([1, 2, 3])("the chapter's message under random key %i", async (seed) => {
    expect((await answerTo(scrambled('here is some sample text', seed))).best.text).toBe(
      'here is some sample text',
    );
  });

  test.each([
    PROSE,
    PROSE.toUpperCase(),
    'THE GARDENER HAD DIFFI-\nCULTY FINDING ANOTHER OPPOR-\nTUNITY TO WATER THE FLOWERS.',
    'Don’t tell Mr. Okonkwo that the well-known train leaves at 9:45,\nor he’ll never stop talking about it.\n  — Grace Hopper',
    'There is a small mistake in this sentnece, but the rest of the message should still come out right.',
    'If the train is late again, we shall never knw what became of the parcel.',
  ])('%s', async (text) => expect((await answerTo(scrambled(text))).best.text).toBe(text));

  test.each([
    'I THINK YOUVE LEFT THE OVEN ON AGAIN',
    'Weve painted the fence, and theyre pleased with it.',
    'tell the porter that you dont have time to wait for him',
  ])('with its apostrophes left out: %s', async (text) =>
    expect((await answerTo(scrambled(text))).best.text).toBe(text),
  );

  test('with the quick tier alone', async () =>
    expect((await answerTo(scrambled(PROSE), [], quick)).best.text).toBe(PROSE));

  test('without spaces, and in groups of five over several lines', async () => {
    const letters = scrambled(lettersOf(SENTENCE));
    expect(await answerTo(letters)).toMatchObject({ spacing: 'none', best: { text: SENTENCE } });
    const groups = letters.replace(/.{5}/g, '$& ').replace(/(.{29}) /, '$1\n');
    expect((await answerTo(groups)).best.text).toBe(SENTENCE.replace('captain ', 'captain\n'));
  });

  test.each(["We've come this far.", 'They rose early.'])(
    '%s is not taken for groups',
    async (text) => expect(await answerTo(scrambled(text))).toMatchObject({ spacing: 'words' }),
  );

  test.each([
    ['numbers', (code) => `${((code * 7) % 26) + 31}-`],
    ['runes', (code) => String.fromCodePoint(0x16a0 + ((code * 7) % 26))],
    ['emoji', (code) => String.fromCodePoint(0x1f466 + (code % 6), 0x1f3fb + (code % 5))],
  ])('%s', async (_, write) => {
    const text = SENTENCE.replace(/[a-z]/g, (letter) => write(LETTERS.indexOf(letter))).replace(
      /-( |$)/g,
      '$1',
    );
    expect((await answerTo(text)).best.text).toBe(SENTENCE);
  });

  test('a long message whose rarest letter comes last', async () => {
    const text = `${`${SENTENCE}. `.repeat(120)}the jury was amazed.`;
    expect((await answerTo(scrambled(text))).best.text).toBe(text);
  });

  test('to the same answer each time', async () => {
    expect(await answerTo(scrambled('a short puzzle'))).toEqual(
      await answerTo(scrambled('a short puzzle')),
    );
  });
});

test.each([
  ['good luck', caesarKey(0), 'Already plain text'],
  ['Happy birthday', caesarKey(13), 'Caesar shift of 13'],
  ['here is some sample text', caesarKey(1), 'Caesar shift of 1'],
  ['attack tonight', caesarKey(0).toReversed(), 'Atbash'],
  [PROSE, parseKey('zebra'), 'Keyword “ZEBRA” in the cipher alphabet'],
  [PROSE, parseKey('qxv lantern'), 'Keyword “QXVLANTER” in the cipher alphabet'],
  [PROSE, randomKey(createRandom(2, 'test')), null],
])('simple keys are found and named (%#)', async (text, key, keyName) => {
  expect(await answerTo(applyKey(text, key))).toMatchObject({ keyName, best: { text } });
});

test('a letter that could be several is doubtful, and its rivals are ranked', async () => {
  const { symbols, best, alternatives } = await answerTo(
    scrambled('there is nothing on the other side of the street other than a ban'),
  );
  const doubtful = symbols.filter(({ isSure }) => !isSure);
  expect(doubtful.map(({ count }) => count)).toEqual([1]);
  const weights = [best, ...alternatives].map(({ weight }) => weight);
  expect(weights).toEqual(weights.toSorted((a, b) => b - a));
  expect(new Set([best, ...alternatives].map(({ text }) => text)).size).toBe(6);
});

describe('clues', async () => {
  test.each([[['X=m']], [['X equals M']], [['the moon']], [['xyyz=moon']], [['moon']]])(
    '%j steer the answer',
    async (clues) => {
      expect((await answerTo('abc xyyz', clues)).best.text).toMatch(/ m..\w$/);
    },
  );

  test('outrank a simple key', async () =>
    expect((await answerTo('ifsf jt tpnf tbnqmf ufyu', ['I=w'])).best.text).toMatch(/^were /));

  test.each([
    [['X=e', 'X=t'], 'X cannot be both e and t'],
    [['X=e', 'Y=e'], '“Y=e” conflicts with “X=e”: X and Y cannot both be e'],
    [['Q=e'], 'has no “Q”'],
    [['XY=e'], 'differ in length'],
    [['X=1'], 'is not a clue'],
    [['banana'], 'no place for “banana”'],
    [['X=s', 'moon'], 'agrees with “X=s”'],
  ])('%j are refused', async (clues, cause) =>
    expect(answerTo('abc xyyz', clues)).rejects.toThrow(cause),
  );

  test.each(['badloot', 'bad loot', 'ba dloot'])('%s matches whatever its spacing', async (clue) =>
    expect((await answerTo('abc xyyz de f', [clue])).best.text).toMatch(/^bad loot /),
  );
});

test.each(
  Object.entries({
    'random letters': () => {
      const random = createRandom(1, 'noise');
      return range(150)
        .map(() => LETTERS[randomIndex(random, 26)])
        .join('');
    },
    German: () =>
      scrambled(
        'Der alte Mann ging jeden Morgen zum Markt und kaufte frisches Brot und etwas Milch.',
      ),
  }),
)('%s is not taken for English', async (_, make) => {
  const { plausibility, symbols } = await answerTo(make());
  expect(plausibility).toBe('poor');
  expect(symbols.some(({ isSure }) => isSure)).toBe(false);
});

test('any message and clue give an answer with a true key, or a clear refusal', async () => {
  const clue = fc.oneof(fc.string({ maxLength: 3 }), fc.stringMatching(/^[a-z]{1,2}$/));
  const { accepted, refused } = await acceptedAndRefused(
    fc.record({
      text: fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })),
      clues: fc.array(clue, { maxLength: 1 }),
    }),
    async ({ text, clues }) => {
      const { symbols, best } = await answerTo(text, clues, quick);
      return (
        new Set(symbols.map(({ letter }) => letter)).size === symbols.length && best.weight > 0
      );
    },
    { numRuns: 80 },
  );
  // These texts are too short to outnumber the alphabet, so with a plain letter only a clue can fail.
  const withLetters = refused.filter(({ text }) => /[a-z](?!\p{M})/iu.test(text));
  expect(withLetters.filter(({ clues }) => clues.length === 0)).toEqual([]);
  const withClues = accepted.filter(({ clues }) => clues.length > 0).length;
  expect(withClues).toBeGreaterThan(3);
  expect(accepted.length - withClues).toBeGreaterThan(15);
});

test('a Caesar shift written backwards is not taken for a Vigenère key of nearly one letter', async () => {
  const plain = PROSE.slice(0, 88);
  const { best, cipher } = await answerTo([...applyKey(plain, caesarKey(3))].toReversed().join(''));
  expect([best.text, cipher?.id]).toEqual([plain, 'substitution']);
});

test('a short text without spaces is not settled by a probe that has missed its key', async () => {
  const plain = 'todayistheparentoftomorrow';
  expect(lettersOf((await answerTo(scrambled(plain))).best.text)).toBe(plain);
});
