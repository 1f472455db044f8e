// A key is a square, and then the cell of each letter of the repeating keyword.
import { InputError } from '../../../input-error';
import { toCodes } from '../../language/alphabet';
import { CAPITALS } from '../keyed/letters';
import { asInSquare } from '../squares/decoder';
import { lettersIn, OMISSION, partsOf, readSquare } from '../squares/key';
import { CELLS, omittedFrom } from '../squares/square';

export const LONGEST_PERIOD = 30;

const FORMS =
  'A Nihilist key is the square’s keyword or its 25 letters, and then the keyword that is added, as in “garden, oak”.';

export const periodOf = (key: Uint8Array): number => key.length - CELLS;

/** The letters of the keyword that is added. */
export const addedLetters = (key: Uint8Array): Uint8Array =>
  key.subarray(CELLS).map((cell) => key[cell]);

export function readKey(text: string): Uint8Array {
  const [first, second] = partsOf(text, FORMS);
  const added = lettersIn(second);
  if (!/^[a-z]+$/.test(added)) throw new InputError(FORMS);
  // An omission that is named at the end is the square's.
  const square = readSquare(first + (OMISSION.exec(second)?.[0] ?? ''), FORMS);
  const cells = Array.from(asInSquare(toCodes(added), square), (letter) => square.indexOf(letter));
  if (cells.includes(-1))
    throw new InputError(
      `The keyword has ${CAPITALS[omittedFrom(square)]}, which this square leaves out.`,
    );
  return Uint8Array.from([...square, ...cells]);
}
