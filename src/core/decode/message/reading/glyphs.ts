import { collectGraphemes } from 'unicode-segmenter/grapheme';
import type { Alphabet } from '../../language/alphabet';
import { joinLetters, type Pieces } from './pieces';

const NEVER_A_SYMBOL = /^[\s\p{Cf}\p{Cc}]+$/u;
/** With the runes' and other scripts' word dividers. */
const DIVIDER = /[᛫᛬᛭・•፡]/gu;
const PUNCTUATION = /^[.,;:!?'"‘’“”«»()\-–—…·/|\d]$/;

/** Not by Intl.Segmenter, which Firefox lacks before 125, and whose rules vary with the browser's age. */
export const graphemes = (text: string): string[] => collectGraphemes(text);

/** In a cipher of keyboard signs, a mark is punctuation only if it always ends a word. */
function punctuationAmongSigns(all: string[]): Set<string> {
  const marks = new Set(['.', ',', "'", '’']);
  all.forEach((mark, i) => {
    const endsWord = NEVER_A_SYMBOL.test(all[i + 1] ?? ' ');
    if (!endsWord && '.,'.includes(mark)) marks.delete(mark);
  });
  return marks;
}

/** Runes, Greek, emoji or any other signs, a whole grapheme at a time. */
export function cutGlyphs(text: string): Pieces {
  const all = graphemes(text.replace(DIVIDER, ' '));
  const visible = all.filter((grapheme) => !NEVER_A_SYMBOL.test(grapheme));
  const signs = visible.filter((grapheme) => grapheme <= '~' && !/[a-z]/i.test(grapheme));
  const marks = signs.length > 0.4 * visible.length ? punctuationAmongSigns(all) : undefined;
  const hasSlashes = / [/|] /.test(text);
  const passes = (grapheme: string): boolean =>
    NEVER_A_SYMBOL.test(grapheme) ||
    (hasSlashes && '/|'.includes(grapheme)) ||
    (marks ? marks.has(grapheme) : PUNCTUATION.test(grapheme));

  const pieces: Pieces = { spellings: [], gaps: [''] };
  for (const grapheme of all) {
    if (passes(grapheme)) pieces.gaps[pieces.spellings.length] += grapheme;
    else {
      // Keyboards differ on whether an emoji gets a variation selector.
      pieces.spellings.push(grapheme.replace(/[\ufe0e\ufe0f]/g, ''));
      pieces.gaps.push('');
    }
  }
  return joinLetters(pieces, false);
}

/** Whether capitals are just that, or symbols in their own right, as Γ beside γ can be. */
export function foldsCase({ spellings, gaps }: Pieces, alphabet: Alphabet): boolean {
  const isCapital = (spelling: string): boolean => spelling !== spelling.toLowerCase();
  const capitalInsideWord = spellings.some(
    (spelling, i) => i > 0 && gaps[i] === '' && isCapital(spelling) && !isCapital(spellings[i - 1]),
  );
  return !capitalInsideWord || new Set(spellings).size > alphabet.length;
}
