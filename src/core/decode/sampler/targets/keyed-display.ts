import { plainSpacing, type Plaintexts, type Spaced } from '../../ciphers/key-problem';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { KeySpace } from '../../ciphers/key-space';
import { fromCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Word } from '../../language/layout/layout';
import { wordFinder } from '../../language/plaintext';
import { obscenitiesIn } from '../../language/words/obscenities';
import { textOf, writtenLetters, type Writing } from '../../message/message';
import { gapsBetweenWords } from '../../message/spacing';
import { writeOut } from '../../message/write-out';
import { MOST_SHOWN, type Display, type ShownText } from './target';

/** Without word breaks, any nonsense can be cut into words that are shorter than this. */
const SHORTEST_TELLING_WORD = 4;

/** What was plain in the paste is no part of a race. */
export const withoutPlainSpans = ({ letters, gaps }: Writing): Writing => ({
  letters,
  gaps: gaps.map((gap) => gap.replaceAll(PLAIN_SPAN, '')),
});

/** The words to point out in what may be nonsense. */
function tellingWords(words: Word[], letters: Uint8Array, { id }: Language): Word[] {
  const spelt = ({ start, end }: Word): string => fromCodes(letters.subarray(start, end));
  const long = words.filter(({ start, end }) => end - start >= SHORTEST_TELLING_WORD);
  const obscene = obscenitiesIn(long.map(spelt).join(' '), id);
  return long.filter((word) => !obscene.includes(spelt(word)));
}

export function keyedDisplay(
  { plaintext }: Plaintexts,
  { diagram }: KeySpace,
  problem: Spaced,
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
      const spacing = plainSpacing(problem, layout);
      const words = wordFinder(language, layout, spacing)(letters);
      const written = writtenLetters(layout, letters);
      if (spacing === 'words')
        return { ...withoutPlainSpans({ letters: written, gaps: layout.gaps }), words };
      // Groups of five would hide the words as they appear.
      const gaps = gapsBetweenWords(layout, []);
      return {
        ...withoutPlainSpans({ letters: written, gaps }),
        words: tellingWords(words, letters, language),
      };
    },
    fairCopy(key): ShownText {
      const [letters, layout] = plaintext(key, MOST_SHOWN);
      const spacing = plainSpacing(problem, layout);
      const words = wordFinder(language, layout, spacing)(letters);
      return { ...withoutPlainSpans(writeOut(language, layout, spacing, letters, words)), words };
    },
  };
}
