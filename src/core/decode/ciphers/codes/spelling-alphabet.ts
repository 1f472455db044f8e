import { cutAt } from '../../message/reading/pieces';
import { spansOf } from '../../message/spans';
import type { Code } from './code';
import { spellOut } from './helpers/spell-out';

/** Each stands for its first letter. */
const LETTER_WORDS =
  `alfa alpha bravo charlie charley delta echo foxtrot golf hotel india juliett juliet juliette kilo lima mike
  november oscar papa quebec québec romeo sierra tango uniform victor viktor whiskey whisky xray yankee zulu`.split(
    /\s+/,
  );
const DIGIT_WORDS = [
  'zero',
  'one wun',
  'two too',
  'three tree',
  'four fower',
  'five fife',
  'six',
  'seven',
  'eight ait',
  'nine niner',
];
const SIGNS = {
  stop: '.',
  period: '.',
  decimal: '.',
  point: '.',
  dot: '.',
  comma: ',',
  dash: '-',
  hyphen: '-',
};

const CHARACTER_OF = new Map([
  ...LETTER_WORDS.map((word): [string, string] => [word, word[0]]),
  ...DIGIT_WORDS.flatMap((words, digit) =>
    [...words.split(' '), String(digit)].map((word): [string, string] => [word, String(digit)]),
  ),
  ...Object.entries(SIGNS),
]);

const X_RAY = /\bx[ -]ray\b/g;
const WORD_BREAK = /[([]?\b(?:space|break)\b[)\]]?/g;
const STRETCH = new RegExp(
  String.raw`\b(?:(?:${[...CHARACTER_OF.keys(), 'x[ -]ray', 'space', 'break'].join('|')})\b[\s,;./|()-]{0,8}){4,}`,
  'gi',
);
/** Numbers that are written in words are no code. */
const FEWEST_LETTERS = 2;

function read(written: string): ReturnType<Code['read']> {
  const text = written.toLowerCase().replace(X_RAY, 'xray').replace(WORD_BREAK, '/');
  const words = cutAt(text, /\p{L}+|\d/gu);
  if (words.spellings.filter((word) => LETTER_WORDS.includes(word)).length < FEWEST_LETTERS)
    return [];
  return spellOut(words, (word) => CHARACTER_OF.get(word));
}

/** That of NATO and the ICAO. */
export const spellingAlphabet: Code = {
  logPrior: -2,
  keyed: 'seldom',
  findIn: (paste) =>
    spansOf(paste, STRETCH).filter((span) => read(paste.slice(...span)).length > 0),
  read,
};
