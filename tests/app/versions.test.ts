import { expect, onTestFinished, test } from 'vitest';
import { readLink, writeLink } from '../../src/app/link';
import { openExperiment } from '../../src/core/decode/sampler/experiment';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../src/state/messages';
import { SETTING_NAMES, SETTINGS, defaultSettings } from '../../src/state/settings/setting-table';
import { models } from '../support/english';
import { RUNS_V1 } from '../support/released';

const today = defaultSettings(SETTING_NAMES);

test.each(RUNS_V1)('$link repeats its run', async ({ link, ends }) => {
  const { text, clue, score, seed, steps, rules, temperature } = readLink(link).settings;
  const experiment = await openExperiment({ text, clues: clue, score, steps, temperature }, models);
  const repeated = rules.map((rule) => {
    const chain = experiment.startChain(rule, seed);
    chain.advance(steps);
    return [
      rule,
      [experiment.target.textOf(chain.current().key), chain.current().score, chain.best.step],
    ];
  });
  expect(Object.fromEntries(repeated)).toEqual(ends);
});

test.each([
  ['#/decode?seed=1', { text: CHAPTER_MESSAGE.text, score: 'chapter' }],
  ['#/decode?v=1&seed=1', { text: CHAPTER_MESSAGE.text, score: 'chapter' }],
  ['#/decode?v=2&seed=1', { text: OPENING_MESSAGE.text, score: 'context' }],
])('%s takes the defaults of its version', (link, settings) =>
  expect(readLink(link)).toMatchObject({ settings, faults: [] }),
);

test('a link with no settings changes none, and a newer one says so', () => {
  expect(readLink('#/decode?v=2').settings).toEqual({});
  expect(readLink('#/decode?v=3&seed=1').faults.join()).toContain('newer');
});

test('a change of defaults moves neither a version 1 link nor one that the app wrote', () => {
  const links = [
    ...['decode', 'ridge', 'optimizers'].map((view) => writeLink(view, today)),
    writeLink('optimizers', { ...today, problem: 'formula' }),
    '#/decode?pace=slow',
    '#/optimizers?by=evaluations',
  ];
  const before = links.map(readLink);
  const others = {
    text: 'x',
    score: 'chapter',
    seed: 1,
    steps: 1,
    rules: ['word'],
    data: 'curve',
    lambda: 7,
    problem: 'beale',
    methods: ['bfgs'],
    iterations: 1,
    momentum: 0,
  };
  onTestFinished(() =>
    Object.keys(others).forEach((name) => (SETTINGS[name].default = today[name])),
  );
  for (const [name, value] of Object.entries(others)) SETTINGS[name].default = value;
  expect(links.map(readLink)).toEqual(before);
  expect(readLink('#/ridge?v=2&degree=2').settings.lambda).toBe(7);
});
