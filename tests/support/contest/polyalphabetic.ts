// Passages under Quagmire, progressive keys and Hill's 3 × 3, for the accuracy test and the benchmark.
import { range } from '../../../src/core/arrays';
import { CIPHERS } from '../../../src/core/decode/ciphers';
import { isInvertible } from '../../../src/core/decode/ciphers/hill/matrix';
import { fromCodes } from '../../../src/core/decode/language/alphabet';
import type { Random } from '../../../src/core/random';
import { between, inFives, keyword, order, passage, randomKey, type Writer } from '../cipher-kinds';

type KeyWriter = (random: Random, sentences: string[]) => string;

/** Half of them keep their word breaks. */
const under =
  (id: string, keyOf: KeyWriter): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const text = CIPHERS[id].encipher(plaintext, keyOf(random, sentences));
    return { plaintext, text: random() < 0.5 ? text : inFives(text) };
  };

const word: KeyWriter = (random, sentences) => keyword(random, between(random, 5, 10), sentences);
const repeated: KeyWriter = (random, sentences) =>
  keyword(random, between(random, 3, 9), sentences);
const anyAlphabet: KeyWriter = (random) => fromCodes(order(random, 26));

/** A third have the indicator under A. */
const quagmire = (type: string, ...alphabets: KeyWriter[]) =>
  under('quagmire', (random, sentences) => {
    const words = [...alphabets, repeated].map((write) => write(random, sentences));
    return `${type} ${words.join(', ')}${random() < 1 / 3 ? ' under a' : ''}`;
  });

const step = (random: Random) => (random() < 0.5 ? 1 : between(random, 2, 12));

function matrix(random: Random) {
  const rows = range(3).map(() => range(3).map(() => between(random, 0, 25)));
  return isInvertible(rows) ? rows.flat().join(' ') : matrix(random);
}

export const POLYALPHABETIC_KINDS = {
  'Quagmire I': quagmire('I', word),
  'Quagmire II': quagmire('II', word),
  'Quagmire III': quagmire('III', word),
  'Quagmire IV': quagmire('IV', word, word),
  'Quagmire IV with any alphabets': quagmire('IV', anyAlphabet, anyAlphabet),
  'Progressive key': under(
    'progressive',
    (random, sentences) => `${repeated(random, sentences)}, ${step(random)}`,
  ),
  'Growing shift': under('progressive', (random) => `${randomKey(random, 1)}, 1`),
  'Hill, 3 × 3': under('hill', matrix),
};
