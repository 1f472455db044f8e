import { statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { toCodes } from '../../../../src/core/decode/language/alphabet';
import {
  Lexicon,
  lexiconArrays,
  lookUp,
} from '../../../../src/core/decode/language/lexicon/lexicon';
import { readLexicon } from '../../../../src/core/decode/sampler/scores/lexicon-csv';
import { SpellingTable } from '../../../../src/core/decode/language/lexicon/spelling-table';
import { MODEL_FILES } from '../../../../src/core/decode/language/model/model-files';
import { nearMissLogp } from '../../../../src/core/decode/language/words/near-miss';
import { finish } from '../../../../src/core/progress';
import { textCells } from '../../../../src/core/model/table/cells/text';
import { english } from '../../../support/english';
import { expectClose } from '../../../support/expect';

const [quick, full] = await Promise.all([english('quick'), english('full')]);
const read = (csv) => finish(readLexicon(textCells(Buffer.from(csv), {})));
const probability = ({ lexicon }, word) => Math.exp(lexicon.logp[lookUp(lexicon, word)]);

test('the tiers are within their sizes, and the lexicon is real', () => {
  for (const [id, tiers] of Object.entries(MODEL_FILES)) {
    for (const { path, bytes } of [...tiers.quick, ...tiers.full])
      expect(statSync(`public/${path}`).size).toBe(bytes);
    expect(sum(tiers.full.map(({ bytes }) => bytes))).toBeLessThan(id === 'en' ? 9e6 : 3e6);
  }
  expect(quick.lexicon.size).toBeGreaterThan(70_000);
});

test("the word model keeps its source's probabilities, to half a step of cost", () => {
  const p = (a, b) => Math.exp(full.words.bigram(lookUp(full.lexicon, a), lookUp(full.lexicon, b)));
  expectClose(
    [p('of', 'the'), p('here', 'is'), p('united', 'states')],
    [0.2002, 0.0496, 0.7441],
    0.23,
  );
});

test('probabilities after a context add up to about one', () => {
  for (const { lexicon, words, letterNgrams } of [quick, full]) {
    for (const [a, b] of [
      ['one', 'of'],
      ['purple', 'zebra'],
    ].map((pair) => pair.map((word) => lookUp(lexicon, word)))) {
      expectClose(
        sum([-2, ...range(lexicon.size)].map((word) => Math.exp(words.trigram(a, b, word)))),
        1,
        0.1,
      );
    }
    const context = toCodes('tion').reduce(
      (before, letter) => letterNgrams.extend(before, letter),
      0,
    );
    expectClose(
      sum(range(26).map((letter) => Math.exp(letterNgrams.logp(context, letter)))),
      1,
      0.1,
    );
  }
});

test('look-up is exact', () => {
  const word = fc.stringMatching(/^[abc']{1,5}$/);
  fc.assert(
    fc.property(fc.uniqueArray(word, { minLength: 1 }), fc.array(word), (words, others) => {
      const lexicon = new Lexicon(
        lexiconArrays(new Map(words.map((spelling, i) => [spelling, 1 / (i + 1)]))),
      );
      for (const spelling of [...words, ...others])
        expect(lookUp(lexicon, spelling)).toBe(words.indexOf(spelling));
    }),
  );
});

test("a user's counts are normalized, and probabilities are taken as they are", () => {
  expectClose(probability(read('word,count\nthe,6\nThe,2\nnull,2'), 'the'), 0.8, 1e-12);
  expect(read('the,6\nof,2\nTotal,8').lexicon.size).toBe(2);
  const own = read('constructor;0,25\nnan;0,5\ncafé;0,1');
  expectClose([probability(own, 'constructor'), probability(own, 'nan')], [0.25, 0.5], 1e-12);
  expect(own.skipped).toBe(1);
});

test.each([
  ['', 'empty'],
  ['the\nof\nand', 'no numbers'],
  ['word,count\nthe,5\nof,-1', 'Line 3'],
  ['word,count\nthe,5\nof,4\nand,many', '“many”'],
])('a broken lexicon %j is explained', (csv, cause) => expect(() => read(csv)).toThrow(cause));

test('a near miss is a word with one slip after its first letter, by enumeration', () => {
  const slips = (word) =>
    range(word.length)
      .slice(1)
      .flatMap((at) => {
        const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
        return [
          before + after,
          before + after.slice(0, 1) + letter + after.slice(1),
          ...[...'abc'].flatMap((other) => [
            before + other + after,
            before + other + letter + after,
          ]),
        ];
      });
  const spelling = fc.stringMatching(/^[abc]{4,6}$/);
  fc.assert(
    fc.property(fc.uniqueArray(spelling, { minLength: 1 }), spelling, (words, written) => {
      fc.pre(!words.includes(written));
      const lexicon = new Lexicon(lexiconArrays(new Map(words.map((word) => [word, 0.1]))));
      expect(nearMissLogp(lexicon, toCodes(written)) > -Infinity).toBe(
        words.some((word) => slips(word).includes(written) || word === written.slice(0, -1)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a table of spellings keeps the likeliest use of each, as a Map does', () => {
  const offer = fc.tuple(fc.stringMatching(/^[abc]{1,3}$/), fc.integer({ min: -30, max: 0 }));
  fc.assert(
    fc.property(fc.array(offer, { minLength: 1, maxLength: 60 }), (offers) => {
      const [table, likeliest] = [new SpellingTable(), new Map()];
      offers.forEach(([spelling, logp], word) => {
        table.offer(spelling, word, logp);
        if (!(likeliest.get(spelling)?.[0] >= logp)) likeliest.set(spelling, [logp, word]);
      });
      const { meant, ...arrays } = table.ranked();
      const lexicon = new Lexicon(arrays);
      const entries = range(lexicon.size).map((id) => [
        lexicon.spell(id),
        [lexicon.logp[id], meant[id]],
      ]);
      expect(new Map(entries)).toEqual(likeliest);
      expect([...lexicon.logp]).toEqual([...lexicon.logp].toSorted((a, b) => b - a));
    }),
    { seed: 1, numRuns: 30 },
  );
});
