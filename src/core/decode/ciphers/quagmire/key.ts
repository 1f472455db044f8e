import { InputError, quote } from '../../../input-error';
import { fold, LATIN, letterCode, toCodes } from '../../language/alphabet';
import { modulo } from '../periodic/tableau';
import { CIPHER, PLAIN, SHIFTS, straightKey, TYPES, writeKeyed, type Type } from './alphabets';

/** A key in words. */
export interface Keywords {
  /** The keyword of each alphabet. Empty for one that is in order. */
  plain: string;
  cipher: string;
  /** Its letters say how far the cipher alphabet is slid for each column. */
  indicator: string;
  /** The plain letter that they then stand under. If it is left out, the plain alphabet's first. */
  under?: string;
}

const NUMERAL = /^(?:quagmire ?)?(iv|i{1,3}|[1-4])(?:[ ,]+|$)/;
const UNDER = /[ ,]+under ([a-z])$/;

function typeNamed(numeral: string | undefined, words: number): Type {
  if (!numeral) return words === 3 ? 'IV' : 'III';
  return TYPES[Number(numeral) - 1] ?? numeral.toUpperCase();
}

/** Takes "III kryptos, abscissa", or "IV garden, window, oak under a". With no numeral it is one of those two types. */
export function readKeywords(text: string): Keywords {
  const written = fold(text, LATIN)
    .replace(/['’-]/g, '')
    .replace(/[;:/]/g, ',')
    .replace(/[\s()]+/g, ' ')
    .trim();
  const rest = written.replace(NUMERAL, '').replace(UNDER, '');
  const words = rest.split(rest.includes(',') ? ',' : ' ').map((word) => word.replaceAll(' ', ''));
  const type = typeNamed(NUMERAL.exec(written)?.[1], words.length);
  if (words.length !== (type === 'IV' ? 3 : 2) || !words.every((word) => /^[a-z]+$/.test(word)))
    throw new InputError(
      `${quote(text)} is no Quagmire key. Give the type, the alphabet’s keyword and the key that repeats, such as "III kryptos, abscissa". Type IV has two alphabets: "IV garden, window, oak".`,
    );
  return {
    plain: type === 'II' ? '' : words[0],
    cipher: type === 'I' ? '' : words[words.length - 2],
    indicator: words[words.length - 1],
    under: UNDER.exec(written)?.[1],
  };
}

function alphabetsOf({ plain, cipher }: Keywords): string {
  // The keyword "a" leaves an alphabet in order.
  if (!cipher) return `I ${plain || 'a'}`;
  if (!plain) return `II ${cipher}`;
  return plain === cipher ? `III ${plain}` : `IV ${plain}, ${cipher}`;
}

export const writeKeywords = (words: Keywords): string =>
  `${alphabetsOf(words)}, ${words.indicator}${words.under ? ` under ${words.under}` : ''}`;

export function keyOf({ plain, cipher, indicator, under }: Keywords): Uint8Array {
  const key = straightKey(indicator.length);
  writeKeyed(toCodes(plain), key, PLAIN);
  writeKeyed(toCodes(cipher), key, CIPHER);
  const place = under ? key.indexOf(letterCode(under), PLAIN) : 0;
  key.set(
    toCodes(indicator).map((letter) => modulo(key.indexOf(letter, CIPHER) - CIPHER - place)),
    SHIFTS,
  );
  return key;
}

export const readKey = (text: string): Uint8Array => keyOf(readKeywords(text));

/** The cipher letters that stand under one place of the plain alphabet, column by column. */
export const indicatorAt = (key: Uint8Array, place: number): Uint8Array =>
  key.slice(SHIFTS).map((shift) => key[CIPHER + modulo(place + shift)]);
