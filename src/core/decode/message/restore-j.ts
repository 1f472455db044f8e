import { fold, LATIN, letterCode } from '../language/alphabet';
import type { Language } from '../language/language';
import { plaintextScorer } from '../language/plaintext';
import type { Message, Spacing, Writing } from './message';

const [I, J] = [letterCode('i'), letterCode('j')];
const VOWELS = Array.from('aeiou', (vowel) => letterCode(vowel));
/** How many letters on each side of an i are read to choose it. */
const REACH = 16;
/** Bounds the work on a long message. */
const MOST_TRIED = 500;
/** In ln p. A letter that wins by less is not sure. */
const CLOSE_CALL = 6;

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
  function choose(at: number): void {
    const [from, to] = [Math.max(0, at - REACH), Math.min(letters.length, at + REACH)];
    const layout = {
      ...message,
      gaps: gaps.slice(from, to + 1),
      capitals: capitals.slice(from, to),
    };
    const logp = plaintextScorer(language, layout, spacing);
    const logpWith = (letter: number): number =>
      logp(letters.slice(from, to).with(at - from, letter));
    letters[at] = logpWith(J) > logpWith(I) ? J : I;
  }
  places.slice(0, MOST_TRIED).forEach(choose);
  // Each j was chosen before the letters after it were restored.
  places.filter((at) => letters[at] === J).forEach(choose);
  return letters;
}

/** The places in a written text of each i or j for which the other letter reads nearly as well, or better. */
export function doubtfulIOrJ(language: Language, writing: Writing, spacing: Spacing): number[] {
  const { letters, gaps } = writing;
  const codes = Uint8Array.from(letters, (letter) =>
    Math.max(0, letterCode(fold(letter, LATIN)[0] ?? '')),
  );
  function isDoubtful(at: number): boolean {
    const [from, to] = [Math.max(0, at - REACH), Math.min(codes.length, at + REACH)];
    // Spaces that were inferred with one letter would count against the other.
    const around = gaps.slice(from, to + 1).map((gap) => (spacing === 'words' ? gap : ''));
    const layout = { gaps: around, capitals: new Uint8Array(to - from) };
    const logp = plaintextScorer(language, layout, spacing);
    const chosen = codes.slice(from, to);
    return logp(chosen) - logp(chosen.with(at - from, I + J - codes[at])) < CLOSE_CALL;
  }
  let end = 0;
  const places = letters.map(
    (letter, at) => (end += gaps[at].length + letter.length) - letter.length,
  );
  return [...codes.keys()]
    .filter((at) => codes[at] === J || (codes[at] === I && VOWELS.includes(codes[at + 1])))
    .slice(0, MOST_TRIED)
    .filter(isDoubtful)
    .map((at) => places[at]);
}
