// Passages under each kind of cipher, with seeded keys, for the accuracy test and the benchmark.
import { maxBy, range } from '../../src/core/arrays';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { LATIN } from '../../src/core/decode/language/alphabet';
import { createRandom, randomIndex, shuffle, type Random } from '../../src/core/random';
import { lettersOf } from './context';

const HOMOPHONES = 54;

export const between = (random: Random, least: number, most: number) =>
  least + randomIndex(random, most - least + 1);
const pick = (random: Random, items) => items[randomIndex(random, items.length)];
export const order = (random: Random, count: number) => [
  ...shuffle(random, Uint8Array.from(range(count))),
];
export const inFives = (text: string) =>
  lettersOf(text)
    .toUpperCase()
    .replace(/.{5}(?=.)/g, '$& ');

/** The fewest words that have so many letters, from sentences that are drawn at random. */
export function passage(random: Random, letters: number, sentences: string[]) {
  const words = [];
  let count = 0;
  while (count < letters)
    for (const word of pick(random, sentences).split(' ')) {
      if (count >= letters) break;
      words.push(word);
      count += lettersOf(word).length;
    }
  return words.join(' ');
}

/** Writes one puzzle of at least so many letters. */
export type Writer = (
  random: Random,
  letters: number,
  sentences: string[],
) => { plaintext: string; text: string };

export const randomKey = (random: Random, length: number) =>
  range(length)
    .map(() => pick(random, LATIN))
    .join('');

export function keyword(random: Random, length: number, sentences: string[]) {
  const words = sentences.flatMap((sentence) => sentence.match(/\b[a-z]+\b/g) ?? []);
  return pick(random, [...new Set(words.filter((word) => word.length === length))]);
}

/** Half of them keep their word breaks. */
const periodic =
  (id: string, keyOf: typeof keyword = randomKey): Writer =>
  (random, letters, sentences) => {
    const key = keyOf(random, between(random, 3, 12), sentences);
    const plaintext = passage(random, Math.max(letters, 5 * key.length), sentences);
    const text = CIPHERS[id].encipher(plaintext, key);
    return { plaintext, text: random() < 0.5 ? text : inFives(text) };
  };

const unspaced =
  (id: string, keyOf: (random: Random) => string): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    return { plaintext, text: inFives(CIPHERS[id].encipher(lettersOf(plaintext), keyOf(random))) };
  };

const inRows =
  (id: string, paddedShare: number): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const width = between(random, 3, 12);
    const key = order(random, width).map((rank) => rank + 1);
    const bare = lettersOf(plaintext);
    const length = random() < paddedShare ? width * Math.ceil(bare.length / width) : 0;
    return {
      plaintext,
      text: inFives(CIPHERS[id].encipher(bare.padEnd(length, 'x'), key.join(' '))),
    };
  };

export function rails(random: Random) {
  const count = between(random, 2, 10);
  return `${count} rails, offset ${randomIndex(random, 2 * count - 2)}`;
}

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];
/** Wider than a columnar key, which would read the same. */
const route = (random: Random) =>
  `${between(random, 14, 24)} columns, from the ${pick(random, CORNERS)}`;

export function matrix(random: Random) {
  const [a, b, c, d] = range(4).map(() => randomIndex(random, LATIN.length));
  const determinant = a * d - b * c;
  return determinant % 2 && determinant % 13 ? `${a} ${b} ${c} ${d}` : matrix(random);
}

export function square(random: Random) {
  const cells = LATIN.replace('j', '');
  return order(random, cells.length)
    .map((at) => cells[at])
    .join('');
}

/** Each letter gets one symbol, and each further symbol goes where it flattens the counts most. */
export function homophonesFor(letters: string, symbols: (number | string)[]) {
  const table = Array.from(LATIN, (letter, i) => ({
    letter,
    uses: letters.split(letter).length - 1,
    own: [symbols[i]],
  }));
  for (const symbol of symbols.slice(LATIN.length, HOMOPHONES))
    maxBy(table, ({ uses, own }) => uses / own.length).own.push(symbol);
  return table;
}

const homophonic: Writer = (random, letters, sentences) => {
  const plaintext = passage(random, letters, sentences);
  const bare = lettersOf(plaintext);
  const numbers = order(random, 90).map((number) => 10 + number);
  const key = homophonesFor(bare, numbers)
    .map(({ letter, own }) => `${letter}=${own.join()}`)
    .join(' ');
  return { plaintext, text: CIPHERS.homophonic.encipher(bare, key) };
};

const layered: Writer = (random, letters, sentences) => {
  const plaintext = passage(random, letters, sentences);
  const base64 = Buffer.from(CIPHERS.vigenere.encipher(plaintext, 'n')).toString('base64');
  return { plaintext, text: Buffer.from(base64).toString('hex') };
};

export const CIPHER_KINDS = {
  Vigenère: periodic('vigenere'),
  'Vigenère with a keyword': periodic('vigenere', keyword),
  Beaufort: periodic('beaufort'),
  Porta: periodic('porta'),
  Autokey: periodic('autokey'),
  'Rail fence': unspaced('railfence', rails),
  Columnar: inRows('columnar', 0.5),
  Blocks: inRows('block', 1),
  Route: unspaced('route', route),
  Hill: unspaced('hill', matrix),
  Homophonic: homophonic,
  Playfair: unspaced('playfair', square),
  'Hex, Base64, ROT13': layered,
};

/** Playfair's ciphertext does not tell J from I, or a true X from a filler. */
export const asPlayfair = (text: string) =>
  lettersOf(text).replaceAll('j', 'i').replaceAll('x', '');

/** Of 40 to 160 characters. Those of even seeds are cut into words. */
export function randomLetters(seed: number) {
  const random = createRandom(seed, 'letters');
  const word = () =>
    range(2 + randomIndex(random, 6))
      .map(() => LATIN[randomIndex(random, LATIN.length)])
      .join('');
  return range(80)
    .map(word)
    .join(seed % 2 ? '' : ' ')
    .slice(0, 40 + randomIndex(random, 121));
}
