import type { Plaintexts } from '../../ciphers/cipher';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { KeySpace } from '../../ciphers/key-space';
import type { Language } from '../../language/language';
import { wordFinder } from '../../language/plaintext';
import { textOf, writtenLetters, type Spacing, type Writing } from '../../message/message';
import { writeOut } from '../../message/write-out';
import { MOST_SHOWN, type Display, type ShownText } from './target';

/** Without word breaks, any nonsense can be cut into words that are shorter than this. */
const SHORTEST_TELLING_WORD = 4;

/** What was plain in the paste is no part of a race. */
export const withoutPlainSpans = ({ letters, gaps }: Writing): Writing => ({
  letters,
  gaps: gaps.map((gap) => gap.replaceAll(PLAIN_SPAN, '')),
});

export function keyedDisplay(
  { plaintext }: Plaintexts,
  { diagram }: KeySpace,
  spacing: Spacing,
  language: Language,
): Display {
  return {
    diagram,
    spell(key): string {
      const [letters, layout] = plaintext(key, MOST_SHOWN);
      const writing = { letters: writtenLetters(layout, letters), gaps: layout.gaps };
      return textOf(withoutPlainSpans(writing));
    },
    draft(key): ShownText {
      const [letters, layout] = plaintext(key, MOST_SHOWN);
      const words = wordFinder(language, layout, spacing)(letters);
      return {
        ...withoutPlainSpans({ letters: writtenLetters(layout, letters), gaps: layout.gaps }),
        words: words.filter(
          ({ start, end }) => spacing === 'words' || end - start >= SHORTEST_TELLING_WORD,
        ),
      };
    },
    fairCopy(key): ShownText {
      const [letters, layout] = plaintext(key, MOST_SHOWN);
      const words = wordFinder(language, layout, spacing)(letters);
      return { ...withoutPlainSpans(writeOut(language, layout, spacing, letters, words)), words };
    },
  };
}
