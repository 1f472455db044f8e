// Bytes that are written as numbers, in a list or run together.
import { cutAt, type Pieces } from '../../message/reading/pieces';
import { commonestGap } from '../codes/helpers/spell-out';
import { encoding } from './encoding';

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

/** Reads so many digits at a time, if none is left over. */
function inWidth({ spellings }: Pieces, width: number, radix: number): number[][] {
  const digits = spellings.join('');
  if (digits.length % width !== 0) return [];
  const byteAt = (i: number): number => parseInt(digits.slice(i * width, (i + 1) * width), radix);
  return [Array.from({ length: digits.length / width }, (_, i) => byteAt(i))];
}

export const hex = encoding({
  name: 'Hex',
  // Many ciphers are written in digits alone, and some words in a to f.
  ordinary: /^[\d\W]*$|^[a-f\s]*$/i,
  bytesIn(text) {
    const pieces = numeralsIn(text.replace(/[0\\]x/gi, ' '), /[\da-f]+/gi);
    const isList = pieces.spellings.every(({ length }) => length <= 2);
    // A dump sets its bytes in columns, so its gaps part no words.
    return isList
      ? [pieces.spellings.map((numeral) => parseInt(numeral, 16))]
      : inWidth(pieces, 2, 16);
  },
});

export const decimal = encoding({
  name: 'Decimal ASCII',
  // Many ciphers are lists of two-digit numbers, but none keeps to 48–57, the codes of the digits.
  ordinary: /^\d+$|^(?!(?:(?:4[89]|5[0-7])\D*)+$)(?![^]*\d{3})/,
  bytesIn(text) {
    const pieces = numeralsIn(text, /\d+/g);
    if (pieces.spellings.every(({ length }) => length <= 3)) return [listed(pieces, 10)];
    // Run together, a printable code has three digits just if it starts with 0 or 1.
    const codes = pieces.spellings.join('').match(/[01]\d\d|\d\d?/g) ?? [];
    return [codes.map(Number)];
  },
});

export const binary = encoding({
  name: 'Binary ASCII',
  bytesIn(text) {
    const pieces = numeralsIn(text.replaceAll('0b', ''), /[01]+/g);
    return [listed(pieces, 2), ...inWidth(pieces, 8, 2), ...inWidth(pieces, 7, 2)];
  },
});
