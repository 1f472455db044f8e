import { range } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import { fold, fromCodes, LATIN } from '../../language/alphabet';
import { invertKey, parseKey } from '../substitution/key';
import { MARKS } from './stream';
import { morseSystem, UNUSED } from './system';

/** The key is written as the keyed alphabet, whose letters stand for `...`, `..-` and so on up to `xx-`. */
export const FRACTIONATED = morseSystem({
  name: 'Fractionated Morse',
  symbols: LATIN.toUpperCase(),
  width: 3,
  groups: LATIN.length,
  readKey: (text) => invertKey(parseKey(text)),
  writeKey: (key) => fromCodes(invertKey(key)),
});

const PAIRS = MARKS.length ** 2;

/** The key is written as the digits of `..`, `.-` and so on up to `xx`, or as nine letters that rank as those do. */
export const MORBIT = morseSystem({
  name: 'Morbit',
  symbols: '123456789',
  width: 2,
  groups: PAIRS,
  readKey(text) {
    const written = fold(text, LATIN).replace(/[\s,-]/g, '');
    const areDigits = /^[1-9]{9}$/.test(written) && new Set(written).size === PAIRS;
    if (!areDigits && !/^[a-z]{9}$/.test(written))
      throw new InputError(
        `${quote(text)} is no key for Morbit. Give the digits 1 to 9 in some order, such as “958427136”, or a word of nine letters.`,
      );
    return Uint8Array.from(
      range(PAIRS).sort((a, b) => written.charCodeAt(a) - written.charCodeAt(b)),
    );
  },
  writeKey: (key) =>
    invertKey(key)
      .map((symbol) => symbol + 1)
      .join(''),
});

const DIGITS = '1234567890';
const MARK_NAMES = ['dot', 'dash', 'x'];
const NAMED_DIGITS = /(?:(dots?|[.·•●])|(dash(?:es)?|[-–—])|[x×]) ?[=:] ?(\d[\d\s,;]*)/gi;

/** The digits of the dot, the dash and the x. They may come without names, in that order. */
function digitsOfMarks(text: string): string[] {
  if (/^\d+(?:[ ,;/]+\d+){2}$/.test(text)) return text.split(/\D+/);
  const lists = MARK_NAMES.map(() => '');
  const rest = text.replace(NAMED_DIGITS, (_, dot, dash, digits: string) => {
    lists[dot ? 0 : dash ? 1 : 2] += digits.replace(/\D/g, '');
    return '';
  });
  if (rest !== '' || lists.includes(''))
    throw new InputError(
      `${quote(text)} is no key for Pollux. Give the digits of each mark, as in “dot=047 dash=158 x=2369”.`,
    );
  return lists;
}

export const POLLUX = morseSystem({
  name: 'Pollux',
  symbols: DIGITS,
  width: 1,
  groups: MARKS.length,
  readKey(text) {
    const key = new Uint8Array(DIGITS.length).fill(UNUSED);
    digitsOfMarks(text.trim()).forEach((digits, mark) => {
      for (const digit of digits) {
        if (key[DIGITS.indexOf(digit)] !== UNUSED)
          throw new InputError(`The key has ${digit} twice.`);
        key[DIGITS.indexOf(digit)] = mark;
      }
    });
    return key;
  },
  writeKey: (key) =>
    MARK_NAMES.map(
      (name, mark) =>
        `${name}=${[...DIGITS]
          .filter((_, at) => key[at] === mark)
          .toSorted()
          .join('')}`,
    ).join(' '),
});
