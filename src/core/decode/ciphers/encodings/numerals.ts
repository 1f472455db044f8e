// Bytes that are written as numbers, in a list or run together.
import { cutAt, type Pieces } from '../../message/reading/pieces';
import { spansOf } from '../../message/spans';
import { commonestGap } from '../codes/helpers/spell-out';
import { encoding, RARE_ENCODING_LOG_PRIOR } from './encoding';

const ONLY_SEPARATORS = /^[\s,:;/|[\]-]*$/;
const SPACE = 32;

/** The numbers of a list, or none if it holds anything else. */
function numeralsIn(text: string, numeral: RegExp): Pieces {
  const pieces = cutAt(text, numeral);
  return pieces.gaps.every((gap) => ONLY_SEPARATORS.test(gap)) ? pieces : cutAt('', numeral);
}

/** One byte to a number. In a list that has no spaces of its own, an unusual gap parts words. */
function listed(pieces: Pieces, radix: number): number[] {
  const bytes = pieces.spellings.map((numeral) => parseInt(numeral, radix));
  if (bytes.includes(SPACE)) return bytes;
  const usual = commonestGap(pieces);
  const partsWords = (gap: string): boolean => gap !== usual && !gap.includes('\n');
  return bytes.flatMap((byte, i) => (i > 0 && partsWords(pieces.gaps[i]) ? [SPACE, byte] : byte));
}

/**
 * Joins the numbers and cuts them anew. A gap may fall inside a byte only at the end of a line, or between
 * groups of one size: other gaps mean something, which the reading would throw away.
 */
function runTogether({ spellings, gaps }: Pieces, byte: RegExp, radix: number): number[][] {
  const digits = spellings.join('');
  const bytes: string[] = digits.match(byte) ?? [];
  if (bytes.join('') !== digits) return [];
  const byteEnds = new Set(spansOf(digits, byte).map(([, end]) => end));
  let end = 0;
  const splitsBytes = spellings.some(
    ({ length }, i) => !byteEnds.has((end += length)) && !gaps[i + 1].includes('\n'),
  );
  const sizes = new Set(spellings.slice(0, -1).map(({ length }) => length));
  return splitsBytes && sizes.size > 1 ? [] : [bytes.map((numeral) => parseInt(numeral, radix))];
}

export const hex = encoding({
  // Many ciphers are written in digits alone, and some words in a to f.
  ordinary: /^[\d\W]*$|^[a-f\s]*$/i,
  bytesIn(text) {
    const pieces = numeralsIn(text.replace(/[0\\]x/gi, ' '), /[\da-f]+/gi);
    const isList = pieces.spellings.every(({ length }) => length <= 2);
    // A dump sets its bytes in columns, so its gaps part no words.
    return isList
      ? [pieces.spellings.map((numeral) => parseInt(numeral, 16))]
      : runTogether(pieces, /../g, 16);
  },
});

export const decimal = encoding({
  // Many ciphers are lists of two-digit numbers, but none keeps to 48–57, the codes of the digits.
  ordinary: /^\d+$|^(?!(?:(?:4[89]|5[0-7])\D*)+$)(?![^]*\d{3})/,
  bytesIn(text) {
    const pieces = numeralsIn(text, /\d+/g);
    if (pieces.spellings.every(({ length }) => length <= 3)) return [listed(pieces, 10)];
    // Run together, a printable code has three digits just if it starts with 0 or 1.
    return runTogether(pieces, /[01]\d\d|\d\d?/g, 10);
  },
});

export const octal = encoding({
  logPrior: RARE_ENCODING_LOG_PRIOR,
  // Many ciphers are lists of two-digit numbers.
  ordinary: /^(?![^]*\d{3})/,
  bytesIn(text) {
    // In 0 and 1 alone, it is binary.
    if (!/[2-7]/.test(text)) return [];
    const pieces = numeralsIn(text.replace(/\\|\b0o/g, ' '), /[0-7]+/g);
    const isList = pieces.spellings.every((numeral) => /^0?\d{1,3}$/.test(numeral));
    return isList ? [listed(pieces, 8)] : runTogether(pieces, /.../g, 8);
  },
});

export const binary = encoding({
  bytesIn(text) {
    const pieces = numeralsIn(text.replaceAll('0b', ''), /[01]+/g);
    return [
      listed(pieces, 2),
      ...runTogether(pieces, /.{8}/g, 2),
      ...runTogether(pieces, /.{7}/g, 2),
    ];
  },
});
