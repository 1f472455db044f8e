import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { decipherer, openKey } from '../../../../src/core/decode/ciphers/substitution/partial-key';
import { ngramsOf } from '../../../../src/core/decode/ciphers/substitution/search/letter-beam';
import { lexiconBeam } from '../../../../src/core/decode/ciphers/substitution/search/lexicon-beam';
import { fromCodes, LATIN, OPEN, toCodes } from '../../../../src/core/decode/language/alphabet';
import { lookAheadOf } from '../../../../src/core/decode/language/lexicon/look-ahead';
import { ROOT } from '../../../../src/core/decode/language/lexicon/word-trie';
import { english } from '../../../support/english';

const encipher = (plain) => toCodes(plain).map((letter) => (7 * letter + 3) % 26);

async function readingsOf(plain, width, start = openKey(LATIN)) {
  const [language, symbols] = [await english(), encipher(plain)];
  const ngrams = ngramsOf(symbols, language.letterNgrams, OPEN);
  const keys = lexiconBeam(ngrams, language, start, width).best(width);
  return keys.map((key) => fromCodes(decipherer(symbols)(key)));
}

test.each(['', 'q', 'th', 'inter'])(
  'the look-ahead of “%s” sums the words that begin so',
  async (prefix) => {
    const { lexicon } = await english('quick');
    const words = range(lexicon.size).filter((word) => lexicon.spell(word).startsWith(prefix));
    const node = toCodes(prefix).reduce((at, code) => lexicon.trie.child(at, code), ROOT);
    const share = sum(words.map((word) => Math.exp(lexicon.logp[word])));
    expect(lookAheadOf(lexicon)[node]).toBeCloseTo(Math.log(share), 4);
  },
);

test.each([
  ['plain words', 'weneedtotalkaboutwhathappenedlastnight'],
  ['contractions', 'idontthinkthatshesgoingtobethereatall'],
])('it reads %s', async (_, plain) => {
  expect((await readingsOf(plain, 5_000)).slice(0, 10)).toContain(plain);
});

test('every key is one to one, and keeps what the start has set, even if that is wrong', async () => {
  const plain = 'meetmeatnoon';
  const start = openKey(LATIN);
  start[encipher('m')[0]] = LATIN.indexOf('s');
  const readings = await readingsOf(plain, 200, start);
  const patternOf = (text) => [...text].map((letter) => text.indexOf(letter));
  expect(readings).toHaveLength(200);
  for (const reading of readings) {
    expect(reading[0]).toBe('s');
    expect(patternOf(reading)).toEqual(patternOf(plain));
  }
});
