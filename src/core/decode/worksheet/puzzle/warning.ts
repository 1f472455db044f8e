import { CIPHERS } from '../../ciphers';
import {
  ciphertextOf,
  lettersIn,
  withoutAccents,
  type Encipherment,
  type PuzzleAnswer,
} from './encipherment';

/** Of English, in nats a letter: 3.2 bits, the 4.7 of a random letter less the 1.5 of one in prose. */
const REDUNDANCY = 3.2 * Math.LN2;

/** Shannon's unicity distance: with fewer letters, a wrong key is expected to give a sensible text too. */
export const unicityDistance = ({ cipher, key }: Encipherment): number =>
  Math.ceil(CIPHERS[cipher].keys.logCount(key) / REDUNDANCY);

/** What the setter should know before handing the puzzle out. */
export function warningForSetter(answer: PuzzleAnswer): string | undefined {
  const foreign = /(?![a-zA-Zʼ])\p{L}/u.exec(withoutAccents(answer.plain))?.[0];
  if (foreign) return `Only Latin letters are enciphered, and “${foreign}” is not one.`;
  const letters = lettersIn(answer.plain);
  if (letters === '') return 'The text has no letters to encipher.';
  const [withDigits, without] = [answer.plain, answer.plain.replace(/\d/g, '')].map((plain) =>
    ciphertextOf({ ...answer, plain }).replace(/[\s/]/g, ''),
  );
  if (/\d/.test(answer.plain) && withDigits === without)
    return 'This cipher has no place for digits, so the puzzle leaves them out. Spell the numbers out.';
  const needed = unicityDistance(answer);
  // The count is infinite for a transposition's key that moves nothing.
  if (letters.length < needed && needed < Infinity)
    return `This text is too short to have only one answer. A key like this needs at least ${needed} letters, and it has ${letters.length}. Make it longer, or give a hint.`;
  if (lettersIn(ciphertextOf(answer)) === letters) return 'This key leaves the text as it is.';
  return undefined;
}
