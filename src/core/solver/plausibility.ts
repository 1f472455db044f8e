import type { Reading } from './pool';

/** How much the best reading resembles the language. */
export type Plausibility = 'good' | 'weak' | 'poor';

/**
 * ln p for each letter. English prose scores about −1.5 and is seldom under −2.3; the best key for
 * a long stretch of random letters, Vigenère or another language scores under −2.9.
 */
const LETTER_LOGP = { weak: -2.3, poor: -2.68 };
/** A named key was not fitted to the message, so a few odd words count less against it. */
const NAMED_KEY_ALLOWANCE = 15;

export function plausibilityOf({ textLogp, name }: Reading, letters: number): Plausibility {
  const perLetter = (textLogp + (name ? NAMED_KEY_ALLOWANCE : 0)) / letters;
  if (perLetter < LETTER_LOGP.poor) return 'poor';
  return perLetter < LETTER_LOGP.weak && !name ? 'weak' : 'good';
}

export const warningAbout = (
  plausibility: Plausibility,
  language: string,
  hasClues: boolean,
): string | undefined =>
  ({
    good: undefined,
    weak: `This reads only weakly as ${language}: ${hasClues ? 'a clue may be wrong' : 'it may be too short to settle, or another kind of cipher'}.`,
    poor: `This does not look like a simple substitution of ${language}${hasClues ? ', or else a clue is wrong' : ''}.`,
  })[plausibility];
