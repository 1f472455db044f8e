import type { Decoding } from '../../ciphers/codes/code';
import type { Language } from '../../language/language';
import { plainLogp } from './plain-logp';

const REACH = 16;
/** Bounds the work on a long message. The letters past it stay as the code has them. */
const MOST_TRIED = 2_000;
/** A text that reads worse than this a character is no plain text, and no letter would mend it. */
const HOPELESS_LOGP = -3.2;

/** Where a code writes two letters alike, as i and j, chooses between them by the words around. */
export function settleDoubles(
  language: Language,
  { text, doubles, names }: Decoding,
): Partial<Decoding> {
  const opening = text.slice(0, 200);
  if (!doubles || plainLogp(language, opening) < HOPELESS_LOGP * opening.length - 25) return {};
  const characters = text.split('');
  const places = characters.flatMap((character, i) =>
    // A mark can only end a word.
    character in doubles && (/\p{L}/u.test(doubles[character]) || /^\s?$/.test(text[i + 1] ?? ''))
      ? [i]
      : [],
  );
  for (const at of places.slice(0, MOST_TRIED)) {
    const [before, after] = [
      characters.slice(Math.max(0, at - REACH), at).join(''),
      characters.slice(at + 1, at + REACH).join(''),
    ];
    const logp = (letter: string): number => plainLogp(language, before + letter + after);
    if (logp(doubles[text[at]]) > logp(text[at])) characters[at] = doubles[text[at]];
  }
  const shared = Object.entries(doubles).map(([letter, other]) => [
    other,
    names?.[letter] ?? letter,
  ]);
  return { text: characters.join(''), names: { ...Object.fromEntries(shared), ...names } };
}
