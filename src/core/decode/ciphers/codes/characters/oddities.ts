// The language models pass over marks and digits, so these few rules say where prose has them.
import { FLAG_BODY } from '../../../message/flags';
import { hasOwnForm } from '../../encodings/data-forms';

const USUAL = new RegExp(
  [
    FLAG_BODY.source,
    String.raw`[$£€#]?\d+(?:[.,:/-]\d+)*%?`,
    String.raw`(?<=\w)[/_@](?=\w)|(?<= )[&+=](?= )`,
  ].join('|'),
  'g',
);
const ODD = new RegExp(
  [
    String.raw`[^\p{L}\p{M}\p{Cf}\d\s.,;:!?'‘’"“”«»¿¡()\-–—…°]`,
    String.raw`(?<![\p{L}\d.!?)'’"”°])[.,;:)]|[,;!?)](?=[\p{L}\d])|[.:](?=\p{L}\p{Ll})`,
    String.raw`(?<=[\p{L}\d])"(?=[\p{L}\d])`,
    String.raw`(?<=[\p{L}\d])(?:-(?![\p{L}\d-])|\()`,
    String.raw`(?<=\p{Ll})\p{Lu}|(?<=[\x80-\xff]{3})[\x80-\xff]`,
  ].join('|'),
  'gu',
);
/** A run this long has some mark in place of its spaces. */
const LONG_RUN = /\S{25,}/g;
/** A time or an ordinal such as "9pm" or "2nd", under any key of the letters, or a label such as "B12". */
const DIGITS_WITH_LETTERS = /\b\d+[a-z]{2}\b|\b[A-Z]\d+\b/g;
const DIGIT_BY_LETTER = /\d(?=\p{L})|(?<=\p{L})\d/gu;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Outside flags, ordinals and the like. */
export const digitsInWords = (text: string): number =>
  countOf(text.replace(FLAG_BODY, '').replace(DIGITS_WITH_LETTERS, ''), DIGIT_BY_LETTER);

/** How many characters stand where prose would not have them, whatever the words are. */
export function odditiesIn(text: string): number {
  if (hasOwnForm(text)) return 0;
  const runs = text.replace(FLAG_BODY, ' ').match(LONG_RUN) ?? [];
  const inRuns = countOf(runs.join(''), /['./:@_-]/g);
  return countOf(text.replace(USUAL, '0'), ODD) + digitsInWords(text) + inRuns;
}

/** Whether a good share of the marks are odd, or any is unprintable, as when a key has moved them all. */
export function hasMovedMarks(text: string): boolean {
  if (/(?!\s)\p{Cc}/u.test(text)) return true;
  const oddities = odditiesIn(text);
  return oddities > 0 && 3 * oddities >= countOf(text, /[^\p{L}\d\s]/gu);
}
