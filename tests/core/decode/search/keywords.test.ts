import { expect, test } from 'vitest';
import { fromCodes } from '../../../../src/core/decode/language/alphabet';
import { Lexicon, lexiconArrays } from '../../../../src/core/decode/language/lexicon/lexicon';
import { likeliestKeywords } from '../../../../src/core/decode/search/keywords';

const WORDS = { the: 0.5, oak: 0.2, lemon: 0.1, tulip: 0.05, ash: 0.02, harbour: 0.01 };
const lexicon = new Lexicon(lexiconArrays(new Map(Object.entries(WORDS))));
const byLength = (_codes, start, stop) => (stop - start > 3 ? stop - start : -Infinity);

test.each([
  [{ end: Infinity, count: 2 }, ['harbour', 'lemon']],
  [{ end: Infinity, count: 1 }, ['harbour']],
  [{ end: 5, count: 9 }, ['lemon', 'tulip']],
  [{ first: 3, end: 5, count: 9 }, ['tulip']],
])('keywords are ranked by their fit and their frequency: %o', (among, expected) => {
  expect(likeliestKeywords(lexicon, among, byLength).map((word) => fromCodes(word))).toEqual(
    expected,
  );
});
