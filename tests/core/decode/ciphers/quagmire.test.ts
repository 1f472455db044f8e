import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { CIPHERS, cryptanalysisOf } from '../../../../src/core/decode/ciphers';
import { letterFitsOf } from '../../../../src/core/decode/ciphers/keyed/letter-fits';
import { decipher, SHIFTS } from '../../../../src/core/decode/ciphers/quagmire/alphabets';
import { readKey, writeKeywords } from '../../../../src/core/decode/ciphers/quagmire/key';
import { shapeOf } from '../../../../src/core/decode/ciphers/quagmire/key-space';
import { likeliestForm, priorOf } from '../../../../src/core/decode/ciphers/quagmire/prior';
import { annealColumns } from '../../../../src/core/decode/ciphers/quagmire/search/column-alphabets';
import { keyGiving } from '../../../../src/core/decode/ciphers/quagmire/search/symmetry';
import { columnFit } from '../../../../src/core/decode/ciphers/quagmire/search/column-fit';
import { fromCodes, toCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { randomKey } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english, LONG_PROSE, PROSE } from '../../../support/english';
import { keyedExperiment } from '../../../support/keyed-races';

const { quagmire, vigenere, substitution } = CIPHERS;
const language = await english('quick');
const LETTERS = lettersOf(PROSE + LONG_PROSE);
/** The first passage of Jim Sanborn's sculpture Kryptos. */
const K1 = 'EMUFPHZLRFAXYUSDJKZLDKRNSHGNFIVJYQTQUXQBQVYUVLLTREVJYQTMKYRDMFD';

test.each(['IV garden, window, oak', 'garden window oak', 'Quagmire 4: Garden / Window / Oak'])(
  '%s gives the check value',
  (key) => expect(quagmire.encipher('meetatthemill', key)).toBe('rfqxbbxlqrmwq'),
);

test('the first passage of Kryptos is read by its key', async () => {
  const { best, cipher } = await answerFor(K1, { cipher: 'quagmire', key: 'kryptos, palimpsest' });
  expect(lettersOf(best.text)).toBe(
    'betweensubtleshadingandtheabsenceoflightliesthenuanceofiqlusion',
  );
  expect(cipher.key).toBe('III kryptos, palimpsest');
});

test('the indicator is what the letter that it stands under becomes', () => {
  expect(quagmire.encipher('ggg', 'I garden, oak')).toBe('oak');
  expect(quagmire.encipher('aaa', 'II garden, oak')).toBe('oak');
  expect(quagmire.encipher('ttt', 'III garden, oak under t')).toBe('oak');
});

test('a given key may be meant to stand under A', async () => {
  const text = quagmire.encipher(PROSE, 'I spring, flower under a');
  const { best, cipher } = await answerFor(text, { cipher: 'quagmire', key: 'I spring, flower' });
  expect([best.text, cipher.key]).toEqual([PROSE, 'I spring, flower under a']);
});

test.each(['', 'oak', 'IV garden, oak', 'II garden, window, oak', 'I garden, 123', 'I garden,'])(
  '“%s” is refused',
  (key) => expect(() => readKey(key)).toThrow('no Quagmire key'),
);

test('any key deciphers what it enciphers, in each of the ways that it is written', () => {
  const random = createRandom(1, 'quagmire');
  const plain = LETTERS.slice(0, 200);
  for (const text of range(20).map(() => quagmire.keys.draw(random))) {
    const letters = toCodes(quagmire.encipher(plain, text));
    const form = likeliestForm(readKey(text), language.lexicon);
    const written = readKey(writeKeywords(priorOf(form, language.lexicon).words));
    for (const key of [readKey(text), written])
      expect(fromCodes(decipher(key, letters))).toBe(plain);
  }
});

test('the keywords are recovered from alphabets that are turned and read at a stride', () => {
  const key = readKey('IV garden, window, oak');
  // 3 × 9 = 1 modulo 26.
  const hidden = key.map((shift, at) =>
    at < SHIFTS ? key[at - (at % 26) + ((3 * at + 5) % 26)] : (9 * shift) % 26,
  );
  const { words } = priorOf(likeliestForm(hidden, language.lexicon), language.lexicon);
  expect(writeKeywords(words)).toBe('IV garden, window, oak');
});

test('the packed score of alphabets is the best total of each column, but for rounding', () => {
  const fits = letterFitsOf(language.letterShares);
  const letters = toCodes(quagmire.encipher(LETTERS.slice(0, 300), 'III garden, oak'));
  const { of } = columnFit(letters, 3, language.letterShares);
  for (const alphabets of ['III garden', 'I zebra', 'IV jump, fox']) {
    const best = range(3).map((column) => {
      const own = letters.filter((_, at) => at % 3 === column);
      const plains = [...'abcdefghijklmnopqrstuvwxyz'].map((one) =>
        decipher(readKey(`${alphabets}, ${one}`), own),
      );
      return Math.max(...plains.map((plain) => sum([...plain].map((letter) => fits[letter]))));
    });
    expect(Math.abs(of(readKey(`${alphabets}, a`)) - sum(best))).toBeLessThan(0.05 * 300);
  }
});

test('a Quagmire is found with no setting', async () => {
  const [plain, key] = [LETTERS.slice(0, 150), 'II window, stone'];
  const { best, cipher, plausibility } = await answerFor(quagmire.encipher(plain, key));
  expect([lettersOf(best.text), plausibility]).toEqual([plain, 'good']);
  expect(cipher).toMatchObject({ id: 'quagmire', key });
});

test.each([
  ['I garden, tulip under a', 150, 0],
  ['I morvath, tulip', 250, 0],
  ['II blenquo, tulip', 250, 0],
  ['III kryptos, winter', 370, 0],
  ['III undertakes, oak', 150, 0],
  ['IV garden, window, tulip', 580, 0],
])('%s is found from %i letters, at depth %i', async (key, length, depth) => {
  const text = quagmire.encipher(LETTERS.slice(0, length), key);
  const [problem] = (await cryptanalysisOf('quagmire')).problemsIn({ text, clues: [] }, language);
  const search = problem.startSearch(language, []);
  Array.from(search.run(depth));
  expect(problem.writeKey(search.best.key)).toBe(key);
});

test('alphabets that spell nothing are recovered from the columns’ own', () => {
  const key = 'IV qmzhxcjwlbtdvyfkgorasnpeui, ukcxaojvtegwmzrbdhysflpinq, oak';
  const letters = toCodes(quagmire.encipher(LETTERS, key));
  const run = annealColumns(letters, 3, language, 100_000, createRandom(1, 'columns'));
  let pause = run.next();
  while (!pause.done) pause = run.next();
  const plain = fromCodes(decipher(keyGiving(pause.value, letters, 3), letters));
  expect([...plain].filter((letter, at) => letter !== LETTERS[at]).length).toBeLessThan(12);
});

test('a key that repeats its letters is not taken for one alphabet', async () => {
  const text = quagmire.encipher(LETTERS.slice(0, 150), 'III garden, banana');
  const [problem] = (await cryptanalysisOf('quagmire')).problemsIn({ text, clues: [] }, language);
  expect(problem.evidence).toBeGreaterThan(2);
});

test('a Vigenère stays a Vigenère', async () =>
  expect((await answerFor(vigenere.encipher(PROSE, 'xqlbz'))).cipher.id).toBe('vigenere'));

test.each([
  ['random letters', randomKey(createRandom(1, 'noise'), 300)],
  ['a simple substitution', substitution.encipher(PROSE, 'zebras')],
])('no search is spent on %s', async (_name, text) => {
  const { problemsIn } = await cryptanalysisOf('quagmire');
  expect(() => problemsIn({ text, clues: [] }, language)).toThrow('no period');
});

test('a race finds a keyed plain alphabet', async () => {
  const [plain, key] = [LETTERS.slice(0, 200), 'I garden, oak'];
  const experiment = await keyedExperiment('quagmire', plain, key, shapeOf(readKey(key)));
  const chain = experiment.startChain('cipher', 4);
  chain.advance(100_000);
  expect(lettersOf(experiment.target.textOf(chain.best.key))).toContain('thelighthouse');
});
