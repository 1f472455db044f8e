import {
  applyKey,
  keyByPlace,
  keywordKey,
  randomKey,
} from '../../src/core/decode/ciphers/substitution/key';
import { LATIN, toCodes } from '../../src/core/decode/language/alphabet';
import { randomIndex } from '../../src/core/random';

// Each writer here is made apart from the code that reads it.

const pick = (random, items) => items[randomIndex(random, items.length)];
const wordsIn = (text) =>
  text
    .toLowerCase()
    .replace(/'/g, '')
    .match(/[a-z]+/g);
const spelled = (text, write, letterGap, wordGap) =>
  wordsIn(text)
    .map((word) => Array.from(word, write).join(letterGap))
    .join(wordGap);
const scrambled = (text, random) => applyKey(text, randomKey(random));

/** Morse's tree, level by level: a dot goes left and a dash right. */
const MORSE_TREE = '  etianmsurwdkgohvf l pjbxcyzq';
export const inMorse = (text, wordGap = ' / ') =>
  spelled(
    text,
    (letter) =>
      MORSE_TREE.indexOf(letter).toString(2).slice(1).replace(/0/g, '.').replace(/1/g, '-'),
    ' ',
    wordGap,
  );

const SHORT_ALPHABET = LATIN.replace(/[jv]/g, '');
function inBacon(text, random) {
  const [zero, one] = pick(random, ['ab', 'AB', '01', 'xo', '*#']);
  const place = pick(random, [
    (letter) => LATIN.indexOf(letter),
    (letter) => SHORT_ALPHABET.indexOf({ j: 'i', v: 'u' }[letter] ?? letter),
  ]);
  const write = (letter) =>
    Array.from(place(letter).toString(2).padStart(5, '0'), (bit) =>
      bit === '0' ? zero : one,
    ).join('');
  return spelled(
    text,
    write,
    ...pick(random, [
      [' ', ' '],
      ['', ''],
      [' ', ' / '],
      ['', ' '],
    ]),
  );
}

function inPolybius(text, random) {
  const write = (letter) => {
    const place = LATIN.replace('j', '').indexOf(letter === 'j' ? 'i' : letter);
    return `${1 + Math.floor(place / 5)}${1 + (place % 5)}`;
  };
  return spelled(
    text,
    write,
    ...pick(random, [
      [' ', ' '],
      ['', ''],
      [' ', ' / '],
      ['-', ' '],
    ]),
  );
}

const KEYBOARD = 'qwertyuiop[ asdfghjkl; zxcvbnm,';

/** Each takes a plain text and a random stream. Short messages are enough for these. */
export const FIXED_KINDS = {
  'affine key'(text, random) {
    const [a, b] = [pick(random, [3, 5, 7, 9, 11, 15, 17, 19, 21, 23]), randomIndex(random, 26)];
    const cipher = applyKey(
      text,
      keyByPlace(LATIN, (place) => a * place + b),
    );
    return random() < 0.5 ? cipher : wordsIn(cipher).join('');
  },
  Morse(text, random) {
    const typed = inMorse(text, pick(random, [' / ', '   ', '\n', ' ']));
    return random() < 0.3 ? typed.replaceAll('...', '…').replaceAll('--', '—') : typed;
  },
  Bacon: inBacon,
  Polybius: inPolybius,
  ROT47: (text) =>
    text.replace(/[!-~]/g, (sign) => String.fromCharCode(33 + ((sign.charCodeAt(0) + 14) % 94))),
  'shifted keyboard': (text) =>
    text.toLowerCase().replace(/[a-z]/g, (letter) => KEYBOARD[KEYBOARD.indexOf(letter) + 1]),
};

const BEFORE = [
  'Weekly puzzle, number 12\n',
  'I found this in an old book. Any ideas? ',
  '[Stage three] ',
  'Solve this famous saying:\n\n',
];
const AFTER = ['', '\nThanks in advance for your help!', '\n\nThe answer will appear next week.'];

export const KEYED_KINDS = {
  clean: scrambled,
  'plain text around it': (text, random) =>
    pick(random, BEFORE) + scrambled(text, random) + pick(random, AFTER),
  'a printed clue'(text, random) {
    const [key, letter] = [randomKey(random), pick(random, wordsIn(text).join(''))];
    const [symbol, plain] = [applyKey(letter, key).toUpperCase(), letter.toUpperCase()];
    return `${applyKey(text, key)}\n${pick(random, [`Today's clue: ${symbol} equals ${plain}`, `Hint: ${symbol} = ${plain}`])}`;
  },
  reversed: (text, random) => [...scrambled(text, random)].toReversed().join(''),
  'a letter for the space'(text, random) {
    const plain = wordsIn(text).join(' ');
    return scrambled(
      plain.replaceAll(
        ' ',
        [...'zqxjkv'].find((letter) => !plain.includes(letter)),
      ),
      random,
    );
  },
  'a mark for a letter'(text, random) {
    const cipher = scrambled(wordsIn(text).join(' '), random);
    return cipher.replaceAll(pick(random, cipher.replaceAll(' ', '')), pick(random, '-,;*'));
  },
  'capitals as symbols': (text, random) =>
    scrambled(wordsIn(text).join(' '), random).replace(/[n-z]/g, (letter) =>
      LATIN[LATIN.indexOf(letter) - 13].toUpperCase(),
    ),
};

/** Drops, swaps or changes a letter in a fifth of the longer words. */
export const misspelt = (text, random) =>
  text.replace(/[a-z]{4,}/g, (word) => {
    if (random() > 0.2) return word;
    const at = 1 + randomIndex(random, word.length - 2);
    const slip = pick(random, [
      word[at + 1],
      word[at + 1] + word[at],
      pick(random, 'aeiou') + word[at + 1],
    ]);
    return word.slice(0, at) + slip + word.slice(at + 2);
  });

export function underKeyword(text, keyword, layout, offset) {
  const keyed = keywordKey(toCodes(keyword.replaceAll(' ', '')));
  const cipherOf = {
    cipher: (plain) => keyed[(plain + offset) % 26],
    plain: (plain) => (keyed.indexOf(plain) + offset) % 26,
    both: (plain) => keyed[(keyed.indexOf(plain) + offset) % 26],
  }[layout];
  return applyKey(text, keyByPlace(LATIN, cipherOf));
}
