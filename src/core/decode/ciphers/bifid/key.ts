// A key is a square, and then the period in two bytes.
import { InputError } from '../../../input-error';
import { readSquare } from '../squares/key';
import { CELLS, LOG_SQUARES, SIDE, squareIn } from '../squares/square';
import { logFactorial } from '../../../arrays';

/** The period of a text that is all one group. */
export const WHOLE_TEXT = 0;
const LONGEST_PERIOD = 0xffff;
/** ln of how many squares act differently. To reorder the rows and the columns alike changes nothing. */
export const LOG_KEYS = LOG_SQUARES - logFactorial(SIDE);

const FORMS =
  'A bifid key is a keyword or the 25 letters of the square, and then any period, as in “garden, period 5”.';
const PERIOD = /,? ?(?:period[:=]? ?)?(\d+)/i;

export const keyOf = (square: Uint8Array, period: number): Uint8Array =>
  Uint8Array.of(...squareIn(square), period >> 8, period & 0xff);

export const periodOf = (key: Uint8Array): number => (key[CELLS] << 8) | key[CELLS + 1];

export const withoutPeriod = (text: string): string => text.replace(PERIOD, '');

export const withPeriod = (square: string, period: number): string =>
  period === WHOLE_TEXT ? square : `${square}, period ${period}`;

export function readKey(text: string): Uint8Array {
  const period = Number(PERIOD.exec(text)?.[1] ?? WHOLE_TEXT);
  if (period > LONGEST_PERIOD)
    throw new InputError(`A period is at most ${LONGEST_PERIOD}. Leave it out for the whole text.`);
  return keyOf(readSquare(withoutPeriod(text), FORMS), period);
}
