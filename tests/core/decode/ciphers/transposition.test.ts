import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { createRandom, randomIndex, shuffle } from '../../../../src/core/random';
import { answerFor, PROSE } from '../../../support/english';
import { SENTENCES } from '../../../support/sentences';

const lettersOf = (text) =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/[^a-z]/g, '');
const SENTENCE =
  'He explained that every captain would see their signal, and turn away from all 3 rocks.';
const LETTERS = lettersOf(SENTENCE);

/** Written apart from the product: each character is read in the order of its turn, then of its place. */
const reordered = (text, turnOf) =>
  range(text.length)
    .toSorted((a, b) => turnOf(a) - turnOf(b))
    .map((place) => text[place])
    .join('');
const WRITERS = {
  railfence: (text, [rails, offset]) =>
    reordered(text, (place) => -Math.abs(((place + offset) % (2 * rails - 2)) - (rails - 1))),
  columnar: (text, ranks) => reordered(text, (place) => ranks[place % ranks.length]),
  block: (text, ranks) =>
    reordered(text, (place) => place - (place % ranks.length) + ranks[place % ranks.length]),
};
const KINDS = Object.keys(WRITERS);

function randomKey(kind, size, seed) {
  const random = createRandom(seed, kind);
  if (kind === 'railfence') return [size, randomIndex(random, 2 * size - 2)];
  return shuffle(random, range(size)).map((rank) => rank + 1);
}

test.each([
  ['railfence', 'wearediscoveredrunatonce', '3', 'wecruoerdsoeerntneaivdac'],
  ['columnar', 'wearediscoveredfleeatonce', 'zebras', 'evlnacdtesearofodeecwiree'],
  ['columnar', 'wearediscoveredfleeatonceqkjeu', '632415', 'evlneacdtkeseaqrofojdeecuwiree'],
  ['myszkowski', 'meetatthemill', 'tomato', 'tmeeethlmatil'],
  ['amsco', 'meetatthemill', 'oak', 'eetilthelmatm'],
  ['route', 'meetatthemil', '4, clockwise', 'meethlimeatt'],
  // The permutation cipher in Stinson's Cryptography: Theory and Practice.
  ['block', 'shesellsseashellsbytheseashore', '3 6 1 5 2 4', 'eeslshsalseslshblehsyeethraeos'],
])('%s gives the published ciphertext of %s', async (cipher, plain, key, ciphertext) => {
  expect(CIPHERS[cipher].encipher(plain, key)).toBe(ciphertext);
  expect(lettersOf((await answerFor(ciphertext, { cipher, key })).best.text)).toBe(plain);
});

describe.each(KINDS)('%s', (cipher) => {
  test('makes a round trip under seeded keys of every size', async () => {
    for (let size = 2; size <= 20; size++) {
      const [plain, key] = [LETTERS.slice(size), randomKey(cipher, size, size)];
      const ciphertext = CIPHERS[cipher].encipher(plain, key.join(' '));
      expect(ciphertext).toBe(WRITERS[cipher](plain, key));
      const { best } = await answerFor(ciphertext, { cipher, key: key.join(' '), language: 'en' });
      expect(lettersOf(best.text)).toBe(plain);
    }
  });

  test('is found unasked, with a key that enciphers the answer again', async () => {
    const ciphertext = WRITERS[cipher](LETTERS, randomKey(cipher, 7, 1));
    const answer = await answerFor(ciphertext);
    expect(answer).toMatchObject({ cipher: { id: cipher }, plausibility: 'good' });
    expect(lettersOf(answer.best.text)).toBe(LETTERS);
    expect(CIPHERS[cipher].encipher(LETTERS, answer.cipher.key)).toBe(ciphertext);
  });

  test('is found where every character has moved', async () => {
    const answer = await answerFor(WRITERS[cipher](SENTENCE, randomKey(cipher, 5, 2)));
    expect(answer.best.text).toBe(SENTENCE);
  });

  test('is found where spaces, marks and capitals have stayed', async () => {
    const key = randomKey(cipher, 6, 3).join(' ');
    expect((await answerFor(CIPHERS[cipher].encipher(SENTENCE, key))).best.text).toBe(SENTENCE);
  });

  test('is found at a size of 20', async () => {
    const answer = await answerFor(WRITERS[cipher](lettersOf(PROSE), randomKey(cipher, 20, 4)));
    expect(lettersOf(answer.best.text)).toBe(lettersOf(PROSE));
  });

  test('refuses what is no key', () =>
    expect(() => CIPHERS[cipher].encipher(LETTERS, '1 x 3')).toThrow(/“1 x 3” is no/));
});

/** Deals the letters into cells of one and two, row by row, and reads the columns by rank. */
function amsco(text, ranks, firstCell) {
  const columns = ranks.map(() => '');
  for (let at = 0, cell = 0; at < text.length; cell++) {
    const size = 2 - ((Math.floor(cell / ranks.length) + (cell % ranks.length) + firstCell) % 2);
    columns[ranks[cell % ranks.length] - 1] += text.slice(at, (at += size));
  }
  return columns.join('');
}

describe.each([
  {
    cipher: 'myszkowski',
    keyed(size) {
      const random = createRandom(size, 'ties');
      const turns = shuffle(random, range(size)).map((rank) => 1 + Math.floor(rank / 1.5));
      return [turns.join(' '), (text) => WRITERS.columnar(text, turns)];
    },
  },
  {
    cipher: 'amsco',
    keyed(size) {
      const ranks = randomKey('amsco', size, size);
      const firstCell = size % 4 < 2 ? 1 : 2;
      const key = ranks.join(' ') + (firstCell === 2 ? ', starting with two' : '');
      return [key, (text) => amsco(text, ranks, firstCell)];
    },
  },
])('$cipher', ({ cipher, keyed }) => {
  const { encipher, keyForm } = CIPHERS[cipher];

  test('makes a round trip under seeded keys of every size, through the cells of its key', () => {
    for (let size = 2; size <= 20; size++) {
      const [plain, [key, write]] = [LETTERS.slice(size), keyed(size)];
      const text = encipher(plain, key);
      expect(text).toBe(write(plain));
      const read = keyForm.keyOf(keyForm.read(key).fillings[0], size);
      expect(keyForm.decipherer({ text, clues: [] }).plaintext(read, text.length)).toBe(plain);
    }
  });

  test.each([5, 8, 11])('is found unasked at a width of %i, with its key', async (size) => {
    const [key, write] = keyed(size);
    const answer = await answerFor(write(lettersOf(PROSE)));
    expect(answer).toMatchObject({ cipher: { id: cipher, key }, plausibility: 'good' });
    expect(lettersOf(answer.best.text)).toBe(lettersOf(PROSE));
  });

  test.each(['1 x 3', '2 1, starting with 3'])('refuses “%s”', (key) =>
    expect(() => encipher(LETTERS, key)).toThrow('is no order'),
  );
});

test('a keyword with no repeated letter is read as Myszkowski’s only if that is asked for', async () => {
  const text = CIPHERS.myszkowski.encipher(LETTERS, 'zebras');
  expect((await answerFor(text)).cipher.id).toBe('columnar');
  expect((await answerFor(text, { cipher: 'myszkowski' })).cipher.key).toBe('6 3 2 4 1 5');
});

test('padding is dropped, but not the X that ends a word', async () => {
  const plain = 'she put the letters from her brother back into the old wooden box';
  const padded = lettersOf(plain).padEnd(56, 'x');
  expect((await answerFor(WRITERS.columnar(padded, [3, 7, 1, 5, 2, 6, 4]))).best.text).toBe(plain);
});

test.each([
  ['its letters', lettersOf],
  ['every character', String],
])('a long message is found unasked where %s moved', async (_, unitsOf) => {
  const words = PROSE.split(' ');
  const random = createRandom(7, 'long');
  const phrases = range(300).map(() => {
    const start = randomIndex(random, words.length - 4);
    return words.slice(start, start + 4).join(' ');
  });
  const plain = unitsOf(phrases.join(' '));
  const answer = await answerFor(WRITERS.columnar(plain, [4, 1, 6, 2, 7, 3, 5]));
  expect(answer.cipher).toMatchObject({ id: 'columnar', key: '4 1 6 2 7 3 5' });
});

test.each(['es'])('%s is found unasked', async (id) => {
  const text = SENTENCES[id];
  const answer = await answerFor(WRITERS.columnar(lettersOf(text), randomKey('columnar', 6, 5)));
  expect([answer.language.id, lettersOf(answer.best.text)]).toEqual([id, lettersOf(text)]);
});

describe('where two keys both read well', () => {
  const ciphertext = WRITERS.block('thecatsawthedog', [2, 3, 1]);
  const rivals = WRITERS.columnar('wemetatnoon', [3, 1, 5, 2, 4]);

  test('the others are listed', async () => {
    const { best, alternatives } = await answerFor(rivals, { cipher: 'columnar' });
    const readings = [best, ...alternatives].map(({ text }) => lettersOf(text));
    expect(new Set(readings).size).toBeGreaterThan(2);
    expect(readings).toContain('wemetatnoon');
  });

  test('a word clue decides', async () => {
    const answers = await Promise.all(
      ['cat', 'act'].map((word) => answerFor(ciphertext, { cipher: 'block', clues: [word] })),
    );
    expect(answers.map(({ best }) => lettersOf(best.text))).toEqual([
      'thecatsawthedog',
      expect.stringContaining('act'),
    ]);
  });
});

test.each(KINDS)('shuffled letters get no good answer as %s', async (cipher) => {
  const shuffled = shuffle(createRandom(6, cipher), [...LETTERS.slice(0, 34)]).join('');
  expect((await answerFor(shuffled, { cipher, language: 'en' })).plausibility).not.toBe('good');
});

test('a last block that is nearly all padding does not hide the transposition', async () => {
  const plain = 'thelighthousekeeperwokebeforedawnandclimbedthenarrowstairstocheckthelamps';
  const text = CIPHERS.block.encipher(plain.padEnd(84, 'x'), '4 9 1 12 7 2 11 5 3 10 8 6');
  const { best, cipher } = await answerFor(text);
  expect([cipher?.id, best.text.replaceAll(' ', '').toLowerCase()]).toEqual(['block', plain]);
});
