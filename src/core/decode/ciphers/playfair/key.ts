import { InputError } from '../../../input-error';
import { fold, fromCodes, LATIN, letterCode, toCodes } from '../../language/alphabet';
import { CAPITALS } from '../keyed/letters';
import {
  applyRule,
  CELLS,
  ENCIPHERING,
  inSquare,
  J,
  keyedSquare,
  omittedFrom,
  Q,
  X,
  Z,
} from './square';

/** As in "monarchy (no Q)". */
const OMISSION = /\(no ([a-z])\)\s*$/i;
/** Of 25 letters. No phrase has so few repeats, so they are meant as a square. */
const FEWEST_DIFFERENT = 23;

const lettersIn = (text: string): string =>
  fold(text.replace(OMISSION, ''), LATIN).replace(/[\s,/|'’-]/g, '');

export function isWholeSquare(text: string): boolean {
  const letters = lettersIn(text);
  return letters.length === CELLS && new Set(letters).size >= FEWEST_DIFFERENT;
}

/** Whether a written key leaves open which letter its square omits. */
export const isBareKeyword = (text: string): boolean =>
  !OMISSION.test(text) && !isWholeSquare(text);

export const withOmission = (text: string, omitted: number): string =>
  omitted === J ? text : `${text} (no ${CAPITALS[omitted]})`;

export function readKey(text: string): Uint8Array {
  const letters = lettersIn(text);
  if (!/^[a-z]+$/.test(letters))
    throw new InputError(
      'A Playfair key is a keyword, or the 25 letters of the square, row by row. For a square that has J, write a keyword as in “monarchy (no Q)”.',
    );
  const codes = toCodes(letters);
  const named = OMISSION.exec(text)?.[1];
  if (!isWholeSquare(text)) return keyedSquare(codes, named ? letterCode(named) : J);
  const repeat = codes.find((code, at) => codes.indexOf(code) < at);
  if (repeat !== undefined)
    throw new InputError(`A square has each letter once, but this has ${CAPITALS[repeat]} twice.`);
  if (named && letterCode(named) !== omittedFrom(codes))
    throw new InputError(`This square has ${named.toUpperCase()} in it.`);
  return codes;
}

/**
 * Releases up to ec51bea read a square as a keyword, with I for J. So a stored square names any other letter
 * that it omits, and one that does not is theirs.
 */
export const storedKey = {
  write: (text: string): string =>
    isWholeSquare(text) && !OMISSION.test(text)
      ? withOmission(text, omittedFrom(readKey(text)))
      : text,
  read(stored: string): string {
    if (!isWholeSquare(stored) || OMISSION.test(stored)) return stored;
    const square = fromCodes(keyedSquare(toCodes(lettersIn(stored))));
    return square === lettersIn(stored) ? stored : square;
  },
};

/** In capitals and in pairs: fillers leave no place for the text's own layout. A letter that has no cell is left out. */
export function encipher(text: string, key: string): string {
  const square = readKey(key);
  const omitted = omittedFrom(square);
  const plain = toCodes(fold(text, LATIN).replace(/[^a-z]/g, ''))
    .map((letter) => inSquare(letter, omitted))
    .filter((letter) => letter !== omitted);
  const letters: number[] = [];
  // The second parts a doubled filler, which the first cannot.
  const [filler, spare] = [X, Q, Z].filter((letter) => letter !== omitted);
  const fill = (): number => letters.push(letters.at(-1) === filler ? spare : filler);
  for (const letter of plain) {
    if (letters.length % 2 === 1 && letters.at(-1) === letter) fill();
    letters.push(letter);
  }
  if (letters.length % 2 === 1) fill();
  const pairs = applyRule(
    ENCIPHERING,
    square,
    Uint8Array.from(letters),
    new Uint8Array(letters.length),
  );
  return fromCodes(pairs)
    .toUpperCase()
    .replace(/..(?=.)/g, '$& ');
}
