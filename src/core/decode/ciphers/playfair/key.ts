import { fold, fromCodes, LATIN, toCodes } from '../../language/alphabet';
import { asInSquare, decoded } from '../squares/decoder';
import { isWholeSquare, lettersIn, OMISSION, readSquare, withOmission } from '../squares/key';
import { keyedSquare, omittedFrom, Q, X, Z } from '../squares/square';
import { ENCIPHERING, pairDecoder } from './pairs';

export const readKey = (text: string): Uint8Array =>
  readSquare(text, 'A Playfair key is a keyword, or the 25 letters of the square, row by row.');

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
  const plain = asInSquare(toCodes(fold(text, LATIN).replace(/[^a-z]/g, '')), square).filter(
    (letter) => letter !== omitted,
  );
  const letters: number[] = [];
  // The second parts a doubled filler, which the first cannot.
  const [filler, spare] = [X, Q, Z].filter((letter) => letter !== omitted);
  const fill = (): number => letters.push(letters.at(-1) === filler ? spare : filler);
  for (const letter of plain) {
    if (letters.length % 2 === 1 && letters.at(-1) === letter) fill();
    letters.push(letter);
  }
  if (letters.length % 2 === 1) fill();
  const encoder = pairDecoder(Uint8Array.from(letters), square, letters.length, ENCIPHERING);
  return fromCodes(decoded(encoder, square, letters.length))
    .toUpperCase()
    .replace(/..(?=.)/g, '$& ');
}
