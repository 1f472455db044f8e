// Uncontracted English Braille, in Unicode's cells.
import { LATIN } from '../../language/alphabet';
import { spansOf } from '../../message/spans';
import type { Code } from '../codes/code';
import { coversCodes, RARE_ENCODING_LOG_PRIOR } from './encoding';

const LETTER_CELLS = '⠁⠃⠉⠙⠑⠋⠛⠓⠊⠚⠅⠇⠍⠝⠕⠏⠟⠗⠎⠞⠥⠧⠺⠭⠽⠵';
const [BLANK, CELL] = ['\u2800', /[\u2801-\u28ff]/g];
const SIGNS: Record<string, string> = {
  '⠐⠣': '(',
  '⠐⠜': ')',
  '⠸⠌': '/',
  '⠂': ',',
  '⠆': ';',
  '⠒': ':',
  '⠲': '.',
  '⠖': '!',
  '⠦': '?',
  '⠴': '”',
  '⠶': '"',
  '⠄': "'",
  '⠤': '-',
  // It says that letters follow a number.
  '⠰': '',
};
const SIGN = new RegExp(Object.keys(SIGNS).join('|'), 'g');
/** After the number sign, a to j are the digits 1 to 0. */
const NUMBER = /⠼([a-j]+(?:[⠂⠲⠨][a-j]+)*)/g;
/** The capital sign is written once for a letter, twice for a word, and three times for a passage. */
const CAPITALS = /⠠⠠⠠([^⠠]+)(?:⠠⠄)?|⠠⠠([a-z]+)(?:⠠⠄)?|[⠠⠨]([a-z])/g;
/** Before a word, the question mark's cell opens a quotation. */
const OPENING_QUOTE = /(?<!\S)⠦(?=\S)/g;
const STRETCH = /(?:[\u2800-\u28ff]\s{0,4}){4,}/g;
const MOST_UNREAD_SHARE = 0.05;
/** Of the 64 cells, about 40 are read here. */
const EVIDENCE_A_CELL = Math.log(64 / 40);

const digitsOf = (letters: string): string =>
  letters
    .replace(/[a-j]/g, (letter) => String((LATIN.indexOf(letter) + 1) % 10))
    .replaceAll('⠨', '.');

export const braille: Code = {
  logPrior: RARE_ENCODING_LOG_PRIOR,
  keyed: 'seldom',
  isEncoding: true,
  covers: coversCodes,
  findIn: (paste) => spansOf(paste, STRETCH),
  read(written) {
    const cells = written.match(CELL)?.length ?? 0;
    if (cells === 0 || /\p{L}/u.test(written)) return [];
    const text = written
      .replaceAll(BLANK, ' ')
      .replace(CELL, (cell) => LATIN[LETTER_CELLS.indexOf(cell)] ?? cell)
      .replace(NUMBER, (_, letters: string) => digitsOf(letters))
      .replace(CAPITALS, (_, passage, word, letter: string) =>
        (passage ?? word ?? letter).toUpperCase(),
      )
      .replace(OPENING_QUOTE, '“')
      .replace(SIGN, (sign) => SIGNS[sign]);
    if ((text.match(CELL)?.length ?? 0) > MOST_UNREAD_SHARE * cells) return [];
    return [{ text: text.replace(CELL, '#'), evidence: EVIDENCE_A_CELL * cells }];
  },
};
