import type { Decoding } from '../../ciphers/codes/code';
import { valueAt } from '../parameters';

/** How many characters on each side of a letter are read to choose it. */
const REACH = 16;
/** Bounds the work on a long message. The letters past it stay as the code has them. */
const MOST_TRIED = 2_000;
/** An opening that scores below this line is under a key, or nonsense: no choice would mend it. */
const HOPELESS = { slope: -3.2, intercept: -25 };

/** Where a code writes two letters alike, as i and j, chooses between them by the words around. */
export function settleDoubles(
  { text, doubles, names }: Decoding,
  plainLogp: (text: string) => number,
): Partial<Decoding> {
  const opening = text.slice(0, 200);
  if (!doubles || plainLogp(opening) < valueAt(HOPELESS, opening.length)) return {};
  const characters = text.split('');
  const places = characters.flatMap((character, i) =>
    // Punctuation can only end a word.
    character in doubles && (/\p{L}/u.test(doubles[character]) || /^\s?$/.test(text[i + 1] ?? ''))
      ? [i]
      : [],
  );
  for (const at of places.slice(0, MOST_TRIED)) {
    const [before, after] = [
      characters.slice(Math.max(0, at - REACH), at).join(''),
      characters.slice(at + 1, at + REACH).join(''),
    ];
    const logp = (letter: string): number => plainLogp(before + letter + after);
    const [letter, other] = [text[at], doubles[text[at]]];
    // Of two alike, it may be the second that is the other, as in "bacc".
    const nextChanged =
      after[0] === letter ? plainLogp(before + letter + other + after.slice(1)) : -Infinity;
    if (logp(other) > Math.max(logp(letter), nextChanged)) characters[at] = other;
  }
  const shared = Object.entries(doubles).map(([letter, other]) => [
    other,
    names?.[letter] ?? letter,
  ]);
  return { text: characters.join(''), names: { ...Object.fromEntries(shared), ...names } };
}
