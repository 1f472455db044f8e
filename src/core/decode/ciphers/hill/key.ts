import { InputError, quote } from '../../../input-error';
import { fold, LATIN, toCodes } from '../../language/alphabet';
import { isInvertible, modulo, multiply, rowsOf, type Matrix } from './matrix';

const PADDING = 'x';

/** Takes the matrix row by row, as four letters or four whole numbers. */
export function readKey(text: string): Matrix {
  const written = fold(text, LATIN)
    .replaceAll('−', '-')
    .replace(/[\s,;/|()[\]{}]+/g, ' ')
    .trim();
  const isLetters = /^([a-z] ?){4}$/.test(written);
  if (!isLetters && !/^(-?\d{1,9} ){3}-?\d{1,9}$/.test(written))
    throw new InputError(
      `${quote(text)} is no key for Hill’s cipher. Give four letters or four numbers, such as "hill" or "7 8 11 11".`,
    );
  const key = isLetters
    ? toCodes(written.replaceAll(' ', ''))
    : Uint8Array.from(written.split(' '), (number) => modulo(Number(number)));
  if (!isInvertible(...rowsOf(key)))
    throw new InputError(
      `The key ${quote(text)} cannot be undone, because its determinant is divisible by 2 or by 13.`,
    );
  return key;
}

/** An X makes up an odd number of letters. Whatever is not a letter from a to z stays as it is. */
export function encipher(text: string, key: Matrix): string {
  const lettersIn = (some: string): string => some.replace(/[^a-z]/gi, '');
  const whole = text.normalize();
  const padded =
    lettersIn(whole).length % 2 === 0
      ? whole
      : whole.replace(
          /[a-z](?=[^a-z]*$)/i,
          (last) => last + (LATIN.includes(last) ? PADDING : PADDING.toUpperCase()),
        );
  const codes = multiply(key, toCodes(lettersIn(padded).toLowerCase()));
  let at = 0;
  return padded.replace(/[a-z]/gi, (character) => {
    const letter = LATIN[codes[at++]];
    return LATIN.includes(character) ? letter : letter.toUpperCase();
  });
}
