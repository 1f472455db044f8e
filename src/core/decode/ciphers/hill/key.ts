import { InputError, quote } from '../../../input-error';
import { fold, LATIN, toCodes } from '../../language/alphabet';
import { isInvertible, modulo, multiply, rowsOf, sizeOf, SIZES, type Matrix } from './matrix';

const PADDING = 'x';

function numbersIn(written: string): Uint8Array | undefined {
  if (/^[a-z ]+$/.test(written)) return toCodes(written.replaceAll(' ', ''));
  const numbers = written.split(' ');
  return numbers.every((number) => /^-?\d{1,9}$/.test(number))
    ? Uint8Array.from(numbers, (number) => modulo(Number(number)))
    : undefined;
}

/** Takes the matrix row by row, as letters or as whole numbers. */
export function readKey(text: string): Matrix {
  const key = numbersIn(
    fold(text, LATIN)
      .replaceAll('−', '-')
      .replace(/[\s,;/|()[\]{}]+/g, ' ')
      .trim(),
  );
  if (!key || !SIZES.includes(sizeOf(key)))
    throw new InputError(
      `${quote(text)} is no key for Hill’s cipher. Give four letters or four numbers, such as "hill" or "7 8 11 11", or nine for a 3 × 3 matrix.`,
    );
  if (!isInvertible(rowsOf(key)))
    throw new InputError(
      `The key ${quote(text)} cannot be undone, because its determinant is divisible by 2 or by 13.`,
    );
  return key;
}

/** X fills the last group. Whatever is not a letter from a to z stays as it is. */
export function encipher(text: string, key: Matrix): string {
  const lettersIn = (some: string): string => some.replace(/[^a-z]/gi, '');
  const whole = text.normalize();
  const size = sizeOf(key);
  const padding = PADDING.repeat((size - (lettersIn(whole).length % size)) % size);
  const padded = whole.replace(
    /[a-z](?=[^a-z]*$)/i,
    (last) => last + (LATIN.includes(last) ? padding : padding.toUpperCase()),
  );
  const codes = multiply(key, toCodes(lettersIn(padded).toLowerCase()));
  let at = 0;
  return padded.replace(/[a-z]/gi, (character) => {
    const letter = LATIN[codes[at++]];
    return LATIN.includes(character) ? letter : letter.toUpperCase();
  });
}
