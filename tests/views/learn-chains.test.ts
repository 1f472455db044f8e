// Holds what Learn's sections on chains say of the shipped model.
import { expect, test } from 'vitest';
import { keyBetween } from '../../src/core/decode/ciphers/substitution/key';
import { RACE_DEFAULTS } from '../../src/core/decode/sampler/defaults';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../src/state/messages';
import { contextExperiment } from '../support/context';

const { text, plain } = CHAPTER_MESSAGE;
const book = await contextExperiment(text, { score: 'chapter' });

const race = (experiment, seed = RACE_DEFAULTS.seed) =>
  RACE_DEFAULTS.rules.map((rule) => {
    const chain = experiment.startChain(rule, seed);
    chain.advance(RACE_DEFAULTS.steps);
    return { score: chain.best.score, text: experiment.target.textOf(chain.best.key) };
  });

test('“From text” wins with seed 4, by far more with seed 7, and loses with seed 8', () => {
  const [four, seven, eight] = [4, 7, 8]
    .map((seed) => race(book, seed))
    .map(([blind, aimed]) => aimed.score - blind.score);
  expect(four).toBeGreaterThan(0);
  expect(seven).toBeGreaterThan(3 * four);
  expect(eight).toBeLessThan(0);
});

test('the book’s score ranks two false messages above the true one', () => {
  const [, winner] = race(book);
  expect(winner.text).toBe('were as some simple text');
  expect(winner.score).toBeCloseTo(-37.1, 1);
  expect(book.target.scoreOf(keyBetween(text, plain))).toBeCloseTo(-38.4, 1);
  expect(book.target.ceiling().text).toBe('that to that people that');
  expect(book.target.ceiling().score).toBeGreaterThan(winner.score);
});

test('context mends only the first word of the book’s message', async () => {
  for (const best of race(await contextExperiment(text)))
    expect(best.text).toBe('here as some simple text');
});

test('the longer message comes out in context, and not under the book’s score', async () => {
  const decodes = async (score) =>
    race(await contextExperiment(OPENING_MESSAGE.text, { score })).map(
      (best) => best.text === OPENING_MESSAGE.plain,
    );
  expect(await decodes('chapter')).toEqual([false, false]);
  expect(await decodes('context')).toEqual([true, true]);
});
