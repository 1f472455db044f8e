import { expect, test } from 'vitest';
import { invertKey, randomKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { keywordKeys } from '../../../../src/core/decode/ciphers/substitution/keywords';
import { LATIN, toCodes } from '../../../../src/core/decode/language/alphabet';
import { lookUp } from '../../../../src/core/decode/language/lexicon/lexicon';
import { NONE } from '../../../../src/core/decode/language/lexicon/word-trie';
import { createRandom } from '../../../../src/core/random';
import { underKeyword } from '../../../support/puzzle-kinds';
import { answerFor, english, PROSE } from '../../../support/english';

const { lexicon } = await english();

function keyFrom(alphabet: string, layout: string, offset: number) {
  const keyed = toCodes(alphabet);
  const cipherOf = {
    cipher: (plain) => keyed[(plain + offset) % 26],
    plain: (plain) => (keyed.indexOf(plain) + offset) % 26,
    both: (plain) => keyed[(keyed.indexOf(plain) + offset) % 26],
  }[layout];
  return toCodes(LATIN).map(cipherOf);
}

/** As if the plaintext had no J, Q, X or Z. */
function claimFor(key: Uint8Array) {
  const sure = [...toCodes(LATIN.replace(/[jqxz]/g, ''))].map((plain) => key[plain]);
  return keywordKeys(lexicon, LATIN, invertKey(key), sure).keys[0]?.keyword;
}

test.each(['cipher', 'plain', 'both'])('an alphabet may run on, on the %s side', (layout) => {
  for (const offset of layout === 'both' ? [3, 11, 20] : [0, 7, 20]) {
    expect(claimFor(keyFrom('thiefgjklmnopqrsuvwxyzabcd', layout, offset))).toBe('thief');
    expect(claimFor(keyFrom('windoxyzabcefghjklmpqrstuv', layout, offset))).toBe('window');
  }
});

test('letters that are no word are not cut into rare words', () => {
  expect(claimFor(keyFrom('olstdxuabcefghijkmnpqrvwyz', 'cipher', 0))).toBe('olstdxu');
});

test('a short name is not cut to the letters before the run', () => {
  expect(claimFor(keyFrom('nemopqrstuvwxyzabcdfghijkl', 'cipher', 0))).toBe('nemo');
  expect(claimFor(keyFrom('yaltuvwxzbcdefghijkmnopqrs', 'cipher', 0))).toBe('yalta');
});

test('where many phrases give one alphabet, its first letters are the keyword', () => {
  expect(claimFor(keyFrom('northseabcdfgijklmpquvwxyz', 'cipher', 0))).toMatch(/^northsea?$/);
});

test.each(['bletchley', 'agrippa', 'quisling'])(
  'the solver names %s, which only the full lexicon has',
  async (keyword) => {
    expect(lookUp((await english('quick')).lexicon, keyword)).toBe(NONE);
    const text = underKeyword(PROSE, keyword, 'cipher', 0);
    const inFives = text.replace(/[^a-z]/gi, '').replace(/.{5}/g, '$& ');
    for (const paste of [text, inFives]) expect((await answerFor(paste)).keyword).toBe(keyword);
  },
);

test('random keys have no keyword', () => {
  const random = createRandom(1, 'keywords');
  for (let i = 0; i < 100; i++) expect(claimFor(randomKey(random))).toBeUndefined();
});
