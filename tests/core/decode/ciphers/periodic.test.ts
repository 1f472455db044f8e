import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { lettersOf } from '../../../support/context';
import { answerFor, PROSE } from '../../../support/english';
import { SENTENCES } from '../../../support/sentences';

const KINDS = ['vigenere', 'beaufort', 'porta', 'autokey'] as const;
const SENTENCE = 'The lighthouse keeper woke before dawn and climbed the narrow stairs.';

function randomLetters(count: number, stream: string) {
  const random = createRandom(1, stream);
  return range(count)
    .map(() => LATIN[randomIndex(random, 26)])
    .join('');
}

test.each([
  ['vigenere', 'attackatdawn', 'lemon', 'lxfopvefrnhr'],
  ['beaufort', 'defendtheeastwallofthecastle', 'fortification', 'ckmpvcpvwpiwujogiuapvwriwuuk'],
  ['porta', 'defendtheeast', 'fortification', 'synnjscvrnrla'],
  ['autokey', 'attackatdawn', 'queenly', 'qnxepvytwtwp'],
] as const)('%s gives its published example, both ways', async (cipher, plain, key, text) => {
  expect(CIPHERS[cipher].encipher(plain, key)).toBe(text);
  expect(lettersOf((await answerFor(text, { cipher, key })).best.text)).toBe(plain);
});

test.each(KINDS)('%s is undone by its key, whatever the key', async (cipher) => {
  for (const length of [1, 2, 7, 30, 80]) {
    const key = randomLetters(length, cipher + length);
    const answer = await answerFor(CIPHERS[cipher].encipher(SENTENCE, key), { cipher, key });
    expect(answer.best.text).toBe(SENTENCE);
  }
});

describe('with no setting', () => {
  test.each(KINDS)('%s is solved, and its keyword is shown', async (id) => {
    const { best, cipher, keyword } = await answerFor(CIPHERS[id].encipher(SENTENCE, 'window'));
    expect(best.text).toBe(SENTENCE);
    expect(cipher).toMatchObject({ id, key: 'window' });
    expect(keyword).toBe('window');
  });

  test('a key of 30 letters is found without word breaks', async () => {
    const key = randomLetters(30, 'long');
    const { cipher } = await answerFor(CIPHERS.vigenere.encipher(lettersOf(PROSE), key));
    expect(cipher?.key).toBe(key);
  });

  test('the period is the shortest, even where its double fits single letters better', async () => {
    const plain = lettersOf('tell me what you think and you may just as well be frank');
    const { cipher } = await answerFor(CIPHERS.beaufort.encipher(plain, 'okzeokbe'));
    expect(cipher?.key).toBe('okzeokbe');
  });

  test.each(['it'])('the language %s is found', async (id) => {
    const plain = lettersOf(SENTENCES[id].normalize('NFD').replace(/\p{M}/gu, ''));
    const { language, cipher } = await answerFor(CIPHERS.vigenere.encipher(plain, 'qwzbk'));
    expect([language.id, cipher?.key]).toEqual([id, 'qwzbk']);
  });

  test('a flag comes back exactly', async () => {
    const flag = 'demoCTF{n3ver_trust_the_sh0rt_keys_of_an_old_friend_42}';
    expect((await answerFor(CIPHERS.vigenere.encipher(flag, 'tiger'))).best.text).toBe(flag);
  });

  test('accented letters use up no key', async () => {
    const { best } = await answerFor(CIPHERS.vigenere.encipher(SENTENCES.fr, 'soleil'));
    expect(best.text).toBe(SENTENCES.fr);
  });
});

test('a word clue settles a message that is too short for its key', async () => {
  const text = CIPHERS.vigenere.encipher('bringthelighthousekey', 'qzjvkxwpfm');
  const lettersWith = async (clues: string[]) =>
    lettersOf((await answerFor(text, { cipher: 'vigenere', language: 'en', clues })).best.text);
  expect(await lettersWith([])).not.toBe('bringthelighthousekey');
  expect(await lettersWith(['lighthouse'])).toBe('bringthelighthousekey');
});

test.each(['vigenere', 'autokey'])('%s gives no good answer to random letters', async (cipher) => {
  const text = randomLetters(40, `noise ${cipher}`);
  expect((await answerFor(text, { cipher, language: 'en' })).plausibility).not.toBe('good');
});
