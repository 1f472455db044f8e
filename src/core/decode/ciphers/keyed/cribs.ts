import { InputError, quote } from '../../../input-error';
import { fold, fromCodes, LATIN, toCodes } from '../../language/alphabet';

/** A clue can be mistaken, so a reading without its word is set back and not ruled out. */
const MISSING_CRIB_LOGP = -40;

/** The clues as cribs: words that the plaintext holds somewhere. */
export function cribsIn(clues: readonly string[]): Uint8Array[] {
  return clues.map((clue) => {
    const word = fold(clue, LATIN).replace(/[\s'’-]/g, '');
    if (/^[a-z]+$/.test(word)) return toCodes(word);
    throw new InputError(
      `${quote(clue)} is no clue for this cipher, in which a letter is not always written alike. Give a word of the answer.`,
    );
  });
}

export function cribLogp(plaintext: Uint8Array, cribs: Uint8Array[]): number {
  const text = fromCodes(plaintext);
  return MISSING_CRIB_LOGP * cribs.filter((crib) => !text.includes(fromCodes(crib))).length;
}
