// A key is the two keyed squares, one after the other. The plain square is alphabetical, and omits what they do.
import { InputError } from '../../../input-error';
import { CAPITALS } from '../keyed/letters';
import { isBareKeyword, partsOf, readSquare, withOmission } from '../squares/key';
import { LOG_SQUARES, omittedFrom } from '../squares/square';

export const LOG_KEYS = 2 * LOG_SQUARES;

const FORMS =
  'A four-square key is two keywords, or two squares of 25 letters, as in “garden, window”.';

export const keyOf = ([first, second]: Uint8Array[]): Uint8Array =>
  Uint8Array.of(...first, ...second);

export const readOneSquare = (text: string): Uint8Array => readSquare(text, FORMS);

/** Whether a written key leaves open which letter its squares omit. */
export const areBareKeywords = (text: string): boolean => partsOf(text, FORMS).every(isBareKeyword);

/** A bare keyword's square omits what the other one does. */
export function readKey(text: string): Uint8Array {
  const parts = partsOf(text, FORMS);
  const omitted = omittedFrom(
    readOneSquare(parts.find((part) => !isBareKeyword(part)) ?? parts[0]),
  );
  const squares = parts.map((part) =>
    readOneSquare(isBareKeyword(part) ? withOmission(part, omitted) : part),
  );
  const [first, second] = squares.map((square) => CAPITALS[omittedFrom(square)]);
  if (first !== second)
    throw new InputError(
      `Both squares must omit one letter, but these omit ${first} and ${second}.`,
    );
  return keyOf(squares);
}
