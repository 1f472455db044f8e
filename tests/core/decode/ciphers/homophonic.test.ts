import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { homophonic } from '../../../../src/core/decode/ciphers/homophonic';
import { channelLogp } from '../../../../src/core/decode/ciphers/homophonic/likelihood';
import { SymbolScorer } from '../../../../src/core/decode/ciphers/homophonic/scorer';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex, shuffle } from '../../../../src/core/random';
import { answerFor, english, PROSE } from '../../../support/english';

const lettersOf = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
const PLAIN = lettersOf(PROSE);
/** One letter for each symbol. */
const DEALT = `${LATIN}eeeettaaooiinnsshrdl`;
const NUMBERS = range(DEALT.length).map((i) => String(10 + i));
const SIGNS = [...'ABCDEFGHKLMNabcdefghk0123456789+#%&@<>/^ΔΘΛΞΠΣ'];

function enciphered(names, seed, plain = PLAIN) {
  const random = createRandom(seed, 'homophonic test');
  const key = [
    ...shuffle(
      random,
      Uint8Array.from(DEALT, (letter) => letter.charCodeAt(0)),
    ),
  ];
  return Array.from(plain, (letter) => {
    const own = names.filter((_, symbol) => key[symbol] === letter.charCodeAt(0));
    return own[randomIndex(random, own.length)];
  });
}
const wrongIn = ({ best }) =>
  [...PLAIN].filter((letter, i) => letter !== lettersOf(best.text)[i]).length;

test('the opening of the second Beale cipher reads under its published key', async () => {
  const answer = await answerFor(
    '115 73 24 807 37 52 49 17 31 62 647 22 7 15 140 47 29 107 79 84',
    {
      cipher: 'homophonic',
      key: 'a=24 d=52,15 e=37,49,7,79 h=73,107 i=115,647,140 n=47 o=31 p=17 s=62 t=22,29 v=807 c=84',
    },
  );
  expect(lettersOf(answer.best.text)).toBe('ihavedepositedinthec');
});

test.each([
  ['numbers', enciphered(NUMBERS, 1).join(' ')],
  ['signs', enciphered(SIGNS, 2).join('')],
  ['numbers with word breaks', homophonic.encipher(PROSE, homophonic.exampleKey)],
])('%s are solved unasked, and the key that is shown gives the same text', async (_, text) => {
  const answer = await answerFor(text);
  expect([answer.cipher?.id, answer.plausibility]).toEqual(['homophonic', 'good']);
  expect(wrongIn(answer)).toBeLessThanOrEqual(0.02 * PLAIN.length);
  const again = await answerFor(text, { cipher: 'homophonic', key: answer.cipher?.key });
  expect(lettersOf(again.best.text)).toBe(lettersOf(answer.best.text));
});

test('a clue gives a symbol its letter, even a wrong one', async () => {
  const symbols = enciphered(NUMBERS, 3);
  const at = PLAIN.indexOf('q');
  const { best } = await answerFor(symbols.join(' '), { clues: [`${symbols[at]}=z`] });
  expect(lettersOf(best.text)).toContain('withazuiet');
});

test('a word clue is placed in a message that is too short to settle', async () => {
  const text = enciphered(NUMBERS, 4, PLAIN.slice(0, 130)).join(' ');
  const { best } = await answerFor(text, { clues: ['lighthouse'], language: 'en' });
  expect(lettersOf(best.text)).toContain('lighthouse');
});

test('random numbers are left unsolved', async () => {
  const random = createRandom(5, 'homophonic test');
  const text = range(120).map(() => NUMBERS[randomIndex(random, NUMBERS.length)]);
  const answer = await answerFor(text.join(' '), { language: 'en' });
  expect(answer.unsolved?.searched).toContain('homophonic');
});

test.each([
  [range(363).map((i) => 200 + (i % 121)), {}, /121 different numbers.*120/],
  [enciphered(NUMBERS, 1), { cipher: 'homophonic', key: 'a=10 b=10' }, 'to two letters'],
  [enciphered(NUMBERS, 1), { cipher: 'homophonic', key: 'a=10' }, 'has no letter for'],
  [NUMBERS.map((number) => 200 + Number(number)), {}, 'too few repeat'],
  [enciphered(NUMBERS, 1), { clues: ['99=e'] }, /no .99./],
])('what cannot be used is refused with its cause (%#)', (symbols, more, cause) =>
  expect(answerFor(symbols.join(' '), more)).rejects.toThrow(cause),
);

test('the ways to write one plaintext have a probability of 1 together', () => {
  const key = Uint8Array.of(0, 0, 0, 1);
  const ways = range(9).map((way) => Uint8Array.of(way % 3, 3, Math.floor(way / 3)));
  expect(ways.reduce((total, way) => total + Math.exp(channelLogp(way, key)), 0)).toBeCloseTo(1);
});

test('a score that is kept up change by change equals one from scratch', async () => {
  const { letterNgrams } = await english();
  const random = createRandom(6, 'homophonic test');
  const symbols = Uint8Array.from(range(80), () => randomIndex(random, 12));
  const [changed, fresh] = range(2).map(() => new SymbolScorer(symbols, 12, letterNgrams));
  changed.setKey(new Uint8Array(12));
  for (let i = 0; i < 100; i++) {
    const symbol = randomIndex(random, 12);
    const letter = (changed.key[symbol] + 1 + randomIndex(random, 25)) % 26;
    changed.change(symbol, letter, changed.gain(symbol, letter));
  }
  fresh.setKey(changed.key);
  expect(changed.score).toBeCloseTo(fresh.score, 6);
});
