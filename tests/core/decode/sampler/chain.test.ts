import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { Chain } from '../../../../src/core/decode/sampler/chain';
import { applyKey, caesarKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { RULE_IDS, RULES } from '../../../../src/core/decode/sampler/rules';
import { Recorder } from '../../../../src/core/decode/sampler/recorder';
import { fixed } from '../../../../src/core/decode/sampler/schedules/fixed';
import {
  Lexicon,
  lexiconArrays,
  lookUp,
} from '../../../../src/core/decode/language/lexicon/lexicon';
import { createRandom } from '../../../../src/core/random';
import { chapterExperiment, runSeeds, standardErrorsApart } from '../../../support/chains';
import { CHAINS, MESSAGE } from '../../../support/chapter';
import { english } from '../../../support/english';
import { testWithShared } from '../../../support/expect';
import { wikipediaLexicon } from '../../../support/shared-data';

const { lexicon } = await english('quick');

/** The chapter's definition, word by word. */
const scoreText = (text, { logp, trie }) =>
  sum(
    text
      .toLowerCase()
      .match(/[a-z]+(?:'[a-z]+)*/g)
      .map((word) => logp[lookUp({ trie }, word)] ?? Math.log(2 ** -52)),
  );

describe('on a four-letter alphabet', () => {
  const UNKNOWN = 2 ** -52;
  const text = 'ab ca ab d';
  // Known words are only a little likelier than unknown ones, so that a chain visits both.
  const words = new Map(
    Object.entries({ ab: 3, ba: 2, ca: 4, dc: 1.5, ad: 2.5, d: 3, a: 2 }).map(([word, times]) => [
      word,
      times * UNKNOWN,
    ]),
  );
  const tiny = new Lexicon(lexiconArrays(words));
  const keys = range(256)
    .map((n) => Uint8Array.of(n & 3, (n >> 2) & 3, (n >> 4) & 3, n >> 6))
    .filter((key) => new Set(key).size === 4);

  function distanceFromPosterior(rule, temperature = 1) {
    const weights = keys.map(
      (key) =>
        applyKey(text, key)
          .split(' ')
          .reduce((p, word) => (p * (words.get(word) ?? UNKNOWN)) / UNKNOWN, 1) **
        (1 / temperature),
    );
    const { target } = chapterExperiment(text, tiny);
    const random = createRandom(1, rule);
    const chain = new Chain(
      target.startWalker(keys[0], RULES[rule], random),
      fixed(temperature),
      random,
    );
    const visits = new Map();
    const STEPS = 400_000;
    for (let step = 0; step < STEPS; step++) {
      chain.advance(1);
      const id = chain.current().key.join();
      visits.set(id, (visits.get(id) ?? 0) + 1);
    }
    return (
      sum(
        keys.map((key, i) =>
          Math.abs((visits.get(key.join()) ?? 0) / STEPS - weights[i] / sum(weights)),
        ),
      ) / 2
    );
  }

  test.each(['cipher', 'corrected'])(
    '"%s" visits keys as the enumerated posterior says',
    (rule) => {
      expect(distanceFromPosterior(rule)).toBeLessThan(0.012);
    },
  );
  test('"from text" does not', () => expect(distanceFromPosterior('text')).toBeGreaterThan(0.04));
  test('a temperature flattens the posterior by that power', () =>
    expect(distanceFromPosterior('cipher', 3)).toBeLessThan(0.012));
});

test("a chain's running score is the score of its text, whatever the rule", () => {
  const text = "Ifsf'T tpnf, tpnf  TBNQMF-ufyu 42!";
  fc.assert(
    fc.property(fc.constantFrom(...RULE_IDS), fc.nat(), fc.nat(2_000), (rule, seed, steps) => {
      const chain = chapterExperiment(text, lexicon).startChain(rule, seed);
      chain.advance(steps);
      for (const { key, score } of [chain.current(), chain.best]) {
        expect(new Set(key).size).toBe(26);
        expect(score).toBeCloseTo(scoreText(applyKey(text, key), lexicon), 9);
      }
    }),
  );
});

test('case and punctuation do not change the score', () => {
  expect(
    chapterExperiment('"Here IS some, sample… text!"', lexicon).target.scoreOf(caesarKey(0)),
  ).toBe(scoreText('here is some sample text', lexicon));
});

test('all rules start from one key, and neighbouring seeds from unrelated ones', () => {
  const experiment = chapterExperiment(MESSAGE, lexicon);
  const start = (rule, seed) => experiment.startChain(rule, seed).current().key;
  expect(new Set(RULE_IDS.map((rule) => start(rule, 4).join())).size).toBe(1);
  const agreements = range(2_000).map(
    (seed) =>
      start('text', seed).filter((letter, i) => letter === start('text', seed + 1)[i]).length,
  );
  expect(sum(agreements) / agreements.length).toBeCloseTo(1, 0.8);
});

test('a run is the same however its steps are batched', () => {
  const experiment = chapterExperiment(MESSAGE, lexicon);
  fc.assert(
    fc.property(
      fc.constantFrom(...RULE_IDS),
      fc.array(fc.nat(3_000), { maxLength: 12 }),
      (rule, batches) => {
        const [whole, units] = [0, 1].map(() => new Recorder(experiment.startChain(rule, 4)));
        whole.advance(sum(batches) + batches.length);
        for (const steps of batches) {
          units.advance(steps);
          units.explainStep();
        }
        expect([units.trace.visits, units.table]).toEqual([whole.trace.visits, whole.table]);
      },
    ),
    { numRuns: 20 },
  );
});

test('a long trace stays small and keeps its highest and lowest points', () => {
  const experiment = chapterExperiment(MESSAGE, lexicon, 5);
  const [recorder, twin] = [
    new Recorder(experiment.startChain('cipher', 4)),
    experiment.startChain('cipher', 4),
  ];
  recorder.advance(2_000_000);
  let [low, high] = [twin.current().score, twin.current().score];
  for (let step = 0; step < 2_000_000; step++) {
    twin.advance(1);
    const { score } = twin.current();
    [low, high] = [Math.min(low, score), Math.max(high, score)];
  }
  const scores = recorder.trace.visits.map(({ score }) => score);
  expect(scores.length).toBeLessThan(2_000);
  expect(recorder.table).toHaveLength(101);
  expect([Math.min(...scores), Math.max(...scores)]).toEqual([low, high]);
});

test('a single step reports the Metropolis probability', () => {
  const chain = chapterExperiment(MESSAGE, lexicon).startChain('cipher', 4);
  for (let i = 0; i < 500; i++) {
    const { before, proposedKey, proposedScore, probability, draw, accepted } = chain.explainStep();
    expect(accepted).toBe(draw === undefined ? probability === 1 : draw < probability);
    expect(proposedScore).toBeCloseTo(scoreText(applyKey(MESSAGE, proposedKey), lexicon), 9);
    expect(probability).toBeCloseTo(Math.min(1, Math.exp(proposedScore - before.score)), 9);
    expect(chain.current().key).toEqual(accepted ? proposedKey : before.key);
  }
});

testWithShared("the chapter's scores and most likely message", () => {
  const wikipedia = wikipediaLexicon();
  for (const [text, score] of Object.entries({
    'here is some sample text': -39.658656,
    'were as some simple text': -35.784429,
    'were is some sample text': -37.012894,
    'kudu of feru fyrvbu hush': -86.585205,
    'with of with united with': -25.642397,
  })) {
    expect(chapterExperiment(text, wikipedia).target.scoreOf(caesarKey(0))).toBeCloseTo(score, 5);
  }
  expect(chapterExperiment(MESSAGE, wikipedia).target.ceiling().text).toBe(
    'with of with united with',
  );
});

testWithShared("the chapter's distributions after 20,000 steps", () => {
  const experiment = chapterExperiment(MESSAGE, wikipediaLexicon());
  const references = CHAINS.filter(({ steps }) => steps === 20_000);
  expect(references).not.toEqual([]);
  for (const reference of references) {
    expect(
      standardErrorsApart(runSeeds(experiment, reference.rule, 20_000, 400), reference),
    ).toBeLessThan(3);
  }
});
