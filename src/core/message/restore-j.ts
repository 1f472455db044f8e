import { letterCode } from '../language/alphabet';
import type { Language } from '../language/language';
import { plaintextScorer } from '../language/plaintext';
import type { Message, Spacing } from './message';

const [I, J] = [letterCode('i'), letterCode('j')];
const VOWELS = Array.from('aeiou', (vowel) => letterCode(vowel));
/** How many letters on each side of an i are read to choose it. */
const REACH = 16;
/** Bounds the work on a long message. */
const MOST_TRIED = 500;

/** A plaintext that was written without j, with a j for each i where the words around read better so. */
export function restoreJ(
  language: Language,
  { gaps, capitals, ...message }: Message,
  spacing: Spacing,
  plaintext: Uint8Array,
): Uint8Array {
  const letters = plaintext.slice();
  const places = [...letters.keys()].filter(
    (at) => letters[at] === I && (VOWELS.includes(letters[at + 1]) || letters[at - 1] === I),
  );
  for (const at of places.slice(0, MOST_TRIED)) {
    const [from, to] = [Math.max(0, at - REACH), Math.min(letters.length, at + REACH)];
    const layout = {
      ...message,
      gaps: gaps.slice(from, to + 1),
      capitals: capitals.slice(from, to),
    };
    const logp = plaintextScorer(language, layout, spacing);
    const withI = letters.slice(from, to);
    if (logp(withI.with(at - from, J)) > logp(withI)) letters[at] = J;
  }
  return letters;
}
