import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import {
  applyKey,
  caesarKey,
  randomKey,
} from '../../../../src/core/decode/ciphers/substitution/key';
import { createRandom } from '../../../../src/core/random';
import { Chain } from '../../../../src/core/decode/sampler/chain';
import { RULE_IDS, RULES } from '../../../../src/core/decode/sampler/rules';
import { fixed } from '../../../../src/core/decode/sampler/schedules/fixed';
import { TrialKey } from '../../../../src/core/decode/sampler/trial-key';
import { contextExperiment, lettersOf } from '../../../support/context';
import { PROSE } from '../../../support/english';

const SENTENCE = PROSE.slice(0, PROSE.indexOf(' His daughter'));
const CONTRACTED = 'I THINK YOUVE LEFT THE OVEN ON AGAIN AND I DONT WANT TO GO BACK FOR IT';
const KEY = randomKey(createRandom(7, 'secret'));
const encipher = (text) => applyKey(text, KEY);
const SPACINGS = ['words', 'none'] as const;

describe.each(SPACINGS)('with the spacing "%s"', (spacing) => {
  const plain = `Fog, fog! Dr. J. Qwyzzle (aged 42) couldn't see the café; the rocks lay below`;
  const text = encipher(spacing === 'words' ? plain : lettersOf(plain));

  test.each([[[]], [[`${encipher('e')}=e`]], [['rocks']]])(
    'each proposal is scored as a full rescoring would, with the clues %j',
    async (clues) => {
      const experiment = await contextExperiment(text, { spacing, clues });
      const { scorer } = experiment.target;
      let compared = 0;
      fc.assert(
        fc.property(fc.constantFrom(...RULE_IDS), fc.nat(), fc.nat(4_000), (rule, seed, steps) => {
          const chain = experiment.startChain(rule, seed);
          chain.advance(steps);
          for (let i = 0; i < 40; i++) {
            const { before, proposedKey, proposedScore } = chain.explainStep();
            expect(before.score).toBe(experiment.target.scoreOf(before.key));
            if (clues.length > 0 && proposedScore === -Infinity) continue;
            expect(proposedScore).toBe(experiment.target.scoreOf(proposedKey));
            compared++;
          }
          expect(chain.best.score).toBe(scorer.attach(new TrialKey(chain.best.key)).score);
          expect(Number.isInteger(chain.best.score * 1024)).toBe(true);
        }),
        { numRuns: 12, seed: 1 },
      );
      expect(compared).toBeGreaterThan(100);
    },
  );

  test('what is known after any trials is what a fresh look finds', async () => {
    const { scorer } = (await contextExperiment(text, { spacing })).target;
    const known = (incremental) =>
      Array.from(scorer.units.repeats, (_, i) => incremental.isKnown(i));
    const move = fc.tuple(fc.nat(25), fc.nat(25), fc.boolean());
    fc.assert(
      fc.property(fc.array(move, { maxLength: 30 }), (moves) => {
        const key = new TrialKey(Uint8Array.from(range(26), (symbol) => KEY.indexOf(symbol)));
        const incremental = scorer.attach(key);
        for (const [letter, symbol, keep] of moves) {
          key.pair(letter, symbol);
          incremental.rescore();
          expect(known(incremental)).toEqual(known(scorer.attach(new TrialKey(key.copy()))));
          for (const part of [incremental, key]) part[keep ? 'commit' : 'revert']();
        }
      }),
      { numRuns: 20, seed: 1 },
    );
  });

  test.each(['cipher', 'corrected'])(
    '"%s" visits the keys of a four-letter alphabet as enumeration says',
    async (rule) => {
      const [STEPS, TEMPERATURE] = [150_000, 5];
      const experiment = await contextExperiment('a bad cab', { spacing, kind: 'letters' });
      const keys = range(256)
        .map((n) => Uint8Array.of(n & 3, (n >> 2) & 3, (n >> 4) & 3, n >> 6))
        .filter((key) => new Set(key).size === 4);
      const weights = keys.map((key) => Math.exp(experiment.target.scoreOf(key) / TEMPERATURE));
      const random = createRandom(1, rule);
      const chain = new Chain(
        experiment.target.startWalker(keys[0], RULES[rule], random),
        fixed(TEMPERATURE),
        random,
      );
      const visits = new Map(keys.map((key) => [key.join(), 0]));
      for (let step = 0; step < STEPS; step++) {
        chain.advance(1);
        const id = chain.current().key.join();
        visits.set(id, visits.get(id) + 1);
      }
      const distance = (shares) =>
        sum(shares.map((share, i) => Math.abs(share - weights[i] / sum(weights)))) / 2;
      expect(distance([...visits.values()].map((count) => count / STEPS))).toBeLessThan(0.02);
      expect(distance(keys.map(() => 1 / keys.length))).toBeGreaterThan(0.1);
    },
  );

  test.each(RULE_IDS)('"%s" obeys clues at every step, even false ones', async (rule) => {
    const clues = [`${encipher('k')}=z`, 'tree'];
    const sentence = 'we all see three bees keep off a free hill';
    const cipher = encipher(spacing === 'words' ? sentence : lettersOf(sentence));
    const experiment = await contextExperiment(cipher, { spacing, clues, steps: 1_000 });
    const chain = experiment.startChain(rule, 4);
    const texts = new Set<string>();
    for (; chain.steps < 6_000; chain.advance(1)) texts.add(applyKey(cipher, chain.current().key));
    expect(texts.size).toBeGreaterThan(50);
    expect(chain.schedule.reheats).toBeGreaterThan(0);
    for (const reading of texts) {
      expect(reading).toMatch(spacing === 'words' ? /\btree\b/ : /tree/);
      expect(reading[cipher.indexOf(encipher('k'))]).toBe('z');
    }
  });
});

test('words without their apostrophes are rescored as a full rescoring would', async () => {
  const experiment = await contextExperiment(encipher(CONTRACTED));
  const chain = experiment.startChain('text', 1);
  for (let i = 0; i < 300; i++) {
    chain.advance(50);
    const { proposedKey, proposedScore } = chain.explainStep();
    expect(proposedScore).toBe(experiment.target.scoreOf(proposedKey));
  }
});

test('the same words score higher in their right order', async () => {
  const score = async (text) => (await contextExperiment(text)).target.scoreOf(caesarKey(0));
  expect(await score('she has gone to the market')).toBeGreaterThan(
    await score('she the to has gone market'),
  );
});

test.each([
  'The baker leaves a tray of warm rolls by the window every morning.',
  'Every baker leaves Zorrin a tray of warm rolls.',
  'EVERY BAKER LEAVES ZORRIN A TRAY OF WARM ROLLS',
])('a non-word does not outscore a rare word in "%s"', async (plain) => {
  const score = async (text) => (await contextExperiment(text)).target.scoreOf(caesarKey(0));
  const wrong = plain.replace('k', 'c').replace('K', 'C');
  expect(await score(plain)).toBeGreaterThan(await score(wrong));
});

test('"from text" is not held to a name, so it can mend the other words', async () => {
  const { scorer } = (await contextExperiment('ask Zorrin xqzjv', { spacing: 'words' })).target;
  const incremental = scorer.attach(new TrialKey(caesarKey(0)));
  expect(range(3).map((word) => incremental.isKnown(word))).toEqual([true, true, false]);
});

describe.each(['cipher', 'text'] as const)('"%s" decodes', (rule) => {
  const cipher = encipher(SENTENCE);
  const codeOf = (letter) => letter.charCodeAt(0) - 97;
  const words = cipher.toLowerCase().split(' ').map(lettersOf);
  const long = `${PROSE} `.repeat(100);
  test.each([
    ['a sentence', cipher, SENTENCE],
    ['groups of five', lettersOf(cipher).toUpperCase().replace(/.{5}/g, '$& '), SENTENCE],
    [
      'numbers',
      words.map((word) => Array.from(word, (letter) => codeOf(letter) + 1).join('-')).join(' '),
      SENTENCE,
    ],
    [
      'symbols',
      words.join(' ').replace(/[a-z]/g, (letter) => String.fromCodePoint(0x1f400 + codeOf(letter))),
      SENTENCE,
    ],
    ['apostrophes left out', encipher(CONTRACTED), CONTRACTED],
    ['a very long message', encipher(long), long],
  ])('%s', { timeout: 30_000 }, async (_, text, plain) => {
    const experiment = await contextExperiment(text);
    const chain = experiment.startChain(rule, 4);
    while (!chain.schedule.hasSettled && chain.steps < experiment.plan.steps) chain.advance(500);
    expect(lettersOf(experiment.target.textOf(chain.best.key))).toBe(lettersOf(plain));
  });

  test('a text that repeats itself, from any seed', { timeout: 30_000 }, async () => {
    const plain = `${PROSE} `.repeat(40);
    const experiment = await contextExperiment(encipher(plain));
    for (const seed of [0, 1, 2, 3]) {
      const chain = experiment.startChain(rule, seed);
      chain.advance(25_000);
      expect(experiment.target.textOf(chain.best.key)).toBe(plain);
    }
  });
});
