import type { Language } from '../../language/language';
import type { Reading } from '../search/pool';

/** How much the best reading resembles the language. */
export type Plausibility = 'good' | 'weak' | 'poor';

/**
 * How far a reading falls short of prose, in ln p a letter. Prose seldom does by 0.8; the best key for
 * a long stretch of random letters or of Vigenère does by 1.4.
 */
const SHORTFALL = { weak: 0.8, poor: 1.18 };
/** A named key was not fitted to the message, so a few odd words count less against it. */
const NAMED_KEY_ALLOWANCE = 15;

export function plausibilityOf(
  { textLogp, name }: Reading,
  letters: number,
  { proseLogp }: Language,
): Plausibility {
  const shortfall = proseLogp - (textLogp + (name ? NAMED_KEY_ALLOWANCE : 0)) / letters;
  if (shortfall > SHORTFALL.poor) return 'poor';
  return shortfall > SHORTFALL.weak && !name ? 'weak' : 'good';
}
