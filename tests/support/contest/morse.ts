// Puzzles in the ciphers of Morse's marks, and in codes that have no key.
import { range } from '../../../src/core/arrays';
import { CIPHERS } from '../../../src/core/decode/ciphers';
import { LATIN } from '../../../src/core/decode/language/alphabet';
import { randomIndex, type Random } from '../../../src/core/random';
import { between, keyword, order, passage, type Writer } from '../cipher-kinds';
import { lettersOf } from '../context';

const pick = (random: Random, items) => items[randomIndex(random, items.length)];
const wordsOf = (text: string) =>
  text
    .split(/[\s-]+/)
    .map(lettersOf)
    .filter(Boolean);

/** Most setters drop the punctuation, and a few the word breaks. The symbols are in fives, run together or spaced. */
const inMorseCipher =
  (id: string, keyOf: (random: Random, sentences: string[]) => string): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const words = wordsOf(plaintext).join(' ');
    const typed = pick(random, [words, words, words, plaintext, lettersOf(plaintext)]);
    const fives = CIPHERS[id].encipher(typed, keyOf(random, sentences));
    const run = fives.replaceAll(' ', '');
    return { plaintext, text: pick(random, [fives, run, [...run].join(' ')]) };
  };

const morbitKey = (random: Random) =>
  order(random, 9)
    .map((rank) => rank + 1)
    .join('');

function polluxKey(random: Random) {
  const digits = order(random, 10).join('');
  const [dots, dashes] = [between(random, 2, 4), between(random, 2, 4)];
  return `dot=${digits.slice(0, dots)} dash=${digits.slice(dots, dots + dashes)} x=${digits.slice(dots + dashes)}`;
}

const written =
  (write: (text: string, random: Random) => string): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    return { plaintext, text: write(plaintext, random) };
  };

/** What parts the taps of a count, the counts of a letter, letters and words. No tap means digits. */
const TAP_STYLES = [
  ['.', '', ' ', '  ', ' / '],
  ['.', '', ' ', '  ', '  '],
  ['•', '', ' ', ' / ', ' // '],
  ['knock', ' ', ', ', '; ', '\n'],
  ['tap', '-', ' ', ' / ', ' / '],
  ['', '', ',', ' ', ' / '],
];

function inTaps(text: string, random: Random) {
  const [tap, inCount, inLetter, inWord, betweenWords] = pick(random, TAP_STYLES);
  const count = (from0: number) =>
    tap
      ? Array(from0 + 1)
          .fill(tap)
          .join(inCount)
      : from0 + 1;
  const cells = (word: string) =>
    [...word.replaceAll('k', 'c')].map((letter) => LATIN.replace('k', '').indexOf(letter));
  return wordsOf(text)
    .map((word) =>
      cells(word)
        .map((cell) => count(Math.floor(cell / 5)) + inLetter + count(cell % 5))
        .join(inWord),
    )
    .join(betweenWords);
}

const CODE_WORDS =
  'Alfa|Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett|Juliet Kilo Lima Mike November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey|Whisky X-ray|Xray Yankee Zulu';

function spelledOut(text: string, random: Random) {
  const words = CODE_WORDS.split(' ').map((spellings) => pick(random, spellings.split('|')));
  const [inWord, betweenWords] = pick(random, [
    [' ', ' '],
    [' ', ' / '],
    ['-', ' '],
    [' ', '\n'],
    [' ', ' (space) '],
  ]);
  const spelt = wordsOf(text)
    .map((word) => [...word].map((letter) => words[LATIN.indexOf(letter)]).join(inWord))
    .join(betweenWords);
  return pick(random, [spelt, spelt.toLowerCase(), spelt.toUpperCase()]);
}

/** The dots of a to j. The next ten add dot 3, and the rest dots 3 and 6, but for w. */
const FIRST_DOTS = '1 12 14 145 15 124 1245 125 24 245'.split(' ');
const DOTS = {
  ...Object.fromEntries(
    [...LATIN.replace('w', '')].map((letter, i) => [
      letter,
      FIRST_DOTS[i % 10] + ['', '3', '36'][Math.floor(i / 10)],
    ]),
  ),
  w: '2456',
  ',': '2',
  '.': '256',
  '?': '236',
  '!': '235',
  "'": '3',
  '-': '36',
  '^': '6',
  '#': '3456',
};
const cellOf = (dots: string) =>
  String.fromCharCode([...dots].reduce((code, dot) => code + 2 ** (Number(dot) - 1), 0x2800));

function inBraille(text: string, random: Random) {
  const space = pick(random, [' ', cellOf('')]);
  return text
    .replace(/[^\w ,.?!'-]|_/g, '')
    .replace(/[A-Z]/g, (letter) => `^${letter.toLowerCase()}`)
    .replace(/\d+/g, (digits) => `#${digits.replace(/./g, (digit) => 'jabcdefghi'[digit])}`)
    .replace(/./g, (character) => (character === ' ' ? space : cellOf(DOTS[character])));
}

function inOctal(text: string, random: Random) {
  const [prefix, width, gap] = pick(random, [
    ['', 0, ' '],
    ['', 3, ' '],
    ['', 3, ''],
    ['\\', 3, ''],
  ]);
  return [...Buffer.from(text)]
    .map((byte) => prefix + byte.toString(8).padStart(width, '0'))
    .join(gap);
}

function inAscii85(text: string) {
  const bytes = Buffer.from(text);
  const padded = Buffer.concat([bytes, Buffer.alloc(3)]);
  return range(Math.ceil(bytes.length / 4))
    .flatMap((i) =>
      [4, 3, 2, 1, 0].map((power) =>
        String.fromCharCode(33 + (Math.floor(padded.readUInt32BE(4 * i) / 85 ** power) % 85)),
      ),
    )
    .slice(0, Math.ceil((5 * bytes.length) / 4))
    .join('');
}

function inBase32hex(text: string) {
  const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const digits = bits.replace(/.{1,5}/g, (five) => parseInt(five.padEnd(5, '0'), 2).toString(32));
  return digits.toUpperCase().padEnd(8 * Math.ceil(digits.length / 8), '=');
}

const inBytes = (encoding: BufferEncoding) => (text: string) =>
  Buffer.from(text).toString(encoding);

function repeatedly(text: string, random: Random) {
  const [encode, most] = pick(random, [
    [inBytes('base64'), 10],
    [inBytes('base64'), 10],
    [inBase32hex, 10],
    [inBytes('hex'), 6],
    [encodeURIComponent, 10],
  ]);
  return range(between(random, 4, most)).reduce((encoded) => encode(encoded), text);
}

export const MORSE_KINDS: Record<string, Writer> = {
  'Fractionated Morse': inMorseCipher('fractionated-morse', (random, sentences) =>
    keyword(random, between(random, 4, 9), sentences),
  ),
  Morbit: inMorseCipher('morbit', morbitKey),
  Pollux: inMorseCipher('pollux', polluxKey),
};

export const KEYLESS_KINDS: Record<string, Writer> = {
  'Tap code': written(inTaps),
  'Spelling alphabet': written(spelledOut),
  Braille: written(inBraille),
  Octal: written(inOctal),
  Ascii85: written((text, random) => (random() < 0.5 ? inAscii85(text) : `<~${inAscii85(text)}~>`)),
  Base32hex: written(inBase32hex),
  'One encoding, many times': written(repeatedly),
};
