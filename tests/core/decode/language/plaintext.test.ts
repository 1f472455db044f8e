import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../../src/core/arrays';
import { toCodes } from '../../../../src/core/decode/language/alphabet';
import { SPACINGS } from '../../../../src/core/decode/language/layout/layout';
import { SENTENCE_EDGE } from '../../../../src/core/decode/language/model/word-model';
import { lookUp } from '../../../../src/core/decode/language/lexicon/lexicon';
import { plaintextScorer, wordFinder } from '../../../../src/core/decode/language/plaintext';
import { english } from '../../../support/english';

const layoutOf = (text: string) => ({
  gaps: text.split(/[a-z]/i),
  capitals: Uint8Array.from(text.match(/[a-z]/gi), (letter) => Number(letter < 'a')),
});
const codesOf = (text: string) => toCodes(text.toLowerCase().replace(/[^a-z]/g, ''));

test('a sentence scores the sum of its bigrams, under a model of bigrams', async () => {
  const language = await english('quick');
  const text = 'the dog ran home.';
  const words = text.match(/\w+/g).map((word) => lookUp(language.lexicon, word));
  const ids = [SENTENCE_EDGE, ...words, SENTENCE_EDGE];
  const bigrams = sum(ids.slice(1).map((id, i) => language.words.bigram(ids[i], id)));
  // The text is also taken to follow the end of a sentence.
  expect(plaintextScorer(language, layoutOf(text), 'words')(codesOf(text))).toBeCloseTo(
    language.words.unigram(SENTENCE_EDGE) + bigrams,
    9,
  );
});

test.each(SPACINGS)(
  'with the spacing "%s", a score does not depend on the plaintexts before it',
  async (spacing) => {
    const language = await english();
    const text = "The cat, the Bat (a cat) sat. It's the 2nd extraordinary hat on the mat";
    const layout = layoutOf(text);
    const truth = codesOf(text);
    const logpOf = plaintextScorer(language, layout, spacing);
    // Single letters change, as under a periodic key, so repeats come and go.
    const change = fc.tuple(fc.nat(truth.length - 1), fc.constantFrom(...codesOf('abchmst')));
    fc.assert(
      fc.property(fc.array(change, { maxLength: 4 }), (changes) => {
        const letters = truth.slice();
        for (const [place, letter] of changes) letters[place] = letter;
        expect(logpOf(letters)).toBe(plaintextScorer(language, layout, spacing)(letters));
      }),
      { seed: 1, numRuns: 300 },
    );
  },
);

test.each(SPACINGS)('with the spacing "%s", one layout takes any plaintext', async (spacing) => {
  const language = await english();
  const find = wordFinder(language, layoutOf('xxx xxx xxxx'), spacing);
  for (const text of ['the dog runs', 'you are here'])
    expect(find(codesOf(text)).map(({ id }) => language.lexicon.spell(id))).toEqual(
      text.split(' '),
    );
});
