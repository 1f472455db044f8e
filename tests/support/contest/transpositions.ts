// Passages under Myszkowski's cipher, AMSCO and the routes, with seeded keys.
import { CIPHERS } from '../../../src/core/decode/ciphers';
import type { Random } from '../../../src/core/random';
import { between, inFives, keyword, order, passage, type Writer } from '../cipher-kinds';
import { lettersOf } from '../context';

const pick = (random: Random, items: string[]) => items[between(random, 0, items.length - 1)];

/** Most are in fives, and a share of those is padded to a multiple of `period`. The rest keep their word breaks. */
const transposed =
  (
    id: string,
    keyOf: (random: Random, sentences: string[]) => [key: string, period: number],
    paddedShare: number,
  ): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const [key, period] = keyOf(random, sentences);
    const bare = lettersOf(plaintext);
    const isPadded = random() < paddedShare;
    if (!isPadded && random() < 0.25)
      return { plaintext, text: CIPHERS[id].encipher(plaintext, key) };
    const padded = bare.padEnd(isPadded ? period * Math.ceil(bare.length / period) : 0, 'x');
    return { plaintext, text: inFives(CIPHERS[id].encipher(padded, key)) };
  };

function wordWithRepeat(random: Random, sentences: string[]): [string, number] {
  const word = keyword(random, between(random, 5, 11), sentences);
  return word && new Set(word).size < word.length
    ? [word, word.length]
    : wordWithRepeat(random, sentences);
}

function amscoKey(random: Random): [string, number] {
  const ranks = order(random, between(random, 3, 11)).map((rank) => rank + 1);
  return [`${ranks.join(' ')}, starting with ${between(random, 1, 2)}`, 5];
}

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];
const PATHS = [
  'by columns to and fro',
  'by rows to and fro',
  'by diagonals down',
  'by diagonals up',
  'by diagonals down and up',
  'by diagonals up and down',
  'clockwise',
  'anticlockwise',
  'clockwise outwards',
  'anticlockwise outwards',
];

function routeKey(random: Random): [string, number] {
  const width = between(random, 5, 20);
  const how = random() < 0.25 ? 'written in ' : '';
  return [`${width}, ${how}${pick(random, PATHS)}, ${pick(random, CORNERS)}`, width];
}

export const TRANSPOSITIONS_KINDS = {
  Myszkowski: transposed('myszkowski', wordWithRepeat, 0.4),
  AMSCO: transposed('amsco', amscoKey, 0.2),
  'Spirals, diagonals and other routes': transposed('route', routeKey, 0.6),
};
