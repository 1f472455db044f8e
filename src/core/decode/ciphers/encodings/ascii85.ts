// Five characters from ! to u are four bytes in base 85, and z is four zeros.
import { spansOf } from '../../message/spans';
import type { Code } from '../codes/code';
import { encoding, RARE_ENCODING_LOG_PRIOR } from './encoding';

const [BASE, FIRST_DIGIT] = [85, '!'.charCodeAt(0)];
const DELIMITED = /^(?:<~)?([^~]*)~>$/;

function bytesIn(text: string): number[][] {
  const inside = DELIMITED.exec(text)?.[1];
  // Its digits are nearly all of ASCII, so a bare text must look like no other: unbroken lines, with letters.
  if (inside === undefined && (/\S[ \t]+\S/.test(text) || !/[a-z]/i.test(text))) return [];
  const digits = (inside ?? text).replace(/\s/g, '').replaceAll('z', '!!!!!');
  if (/[^!-u]/.test(digits) || digits.length % 5 === 1) return [];
  const bytes: number[] = [];
  for (const group of digits.match(/.{1,5}/g) ?? []) {
    // A short last group is filled up with the highest digit, and gives one byte fewer than its length.
    const value = [...group.padEnd(5, 'u')].reduce(
      (total, digit) => BASE * total + digit.charCodeAt(0) - FIRST_DIGIT,
      0,
    );
    if (value >= 2 ** 32) return [];
    bytes.push(
      ...[24, 16, 8, 0].slice(0, group.length - 1).map((shift) => (value >>> shift) & 255),
    );
  }
  return [bytes];
}

const code = encoding({
  logPrior: RARE_ENCODING_LOG_PRIOR,
  // Words with their punctuation, and the other encodings' digits.
  ordinary: /^[\w\s+/=-]*[.,!?]?$/,
  bytesIn,
});

const STRETCH = /<~[^~]*~>|(?:[!-u]{40,}\r?\n)*[!-u]{12,}/g;

export const ascii85: Code = {
  ...code,
  findIn: (paste) =>
    spansOf(paste, STRETCH).filter((span) => code.read(paste.slice(...span))[0]?.evidence),
};
