import { commonestFirst } from '../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Code, Decoding } from './code';

const MARK = /[^\p{L}\p{M}\p{Cf}\s]/gu;
/** Before a letter, but not as an opening bracket or quotation mark, or the apostrophe of "don't". */
const ODD_MARK =
  /(?:[^\p{L}\p{M}\p{Cf}\s("“‘'’]|(?<=\p{L})[("]|['’](?!\p{L}{1,2}(?!\p{L})))(?=\p{L})/gu;
/** Ends a word, as no punctuation does. */
const ODD_ENDING = /(?<=\p{L})(?:[-*#@$&+=_~^|/\\<>]|[,;](?=[,;]))(?=[\s.,;]|$)/gu;
const FEWEST_FOR_FALLBACK = 2;
const MOST_TRIED = 3;

function asLetters(text: string, marks: string[]): Decoding[] {
  const lower = text.toLowerCase();
  const unused = [...LATIN].filter((letter) => !lower.includes(letter));
  if (marks.length > unused.length) return [];
  const letters = /[a-z]/.test(text) ? unused : unused.map((letter) => letter.toUpperCase());
  const listed = new Intl.ListFormat('en').format(marks.map((mark) => `“${mark}”`));
  return [
    {
      text: text.replace(MARK, (mark) => letters[marks.indexOf(mark)] ?? mark),
      names: Object.fromEntries(marks.map((mark, i) => [unused[i], mark])),
      description:
        marks.length > 1 ? `${listed} stand for letters` : `${listed} stands for a letter`,
    },
  ];
}

export const markAsLetter: Code = {
  name: 'A mark stands for a letter',
  logPrior: -6,
  keyed: 'usually',
  read(text) {
    const all = text.match(MARK) ?? [];
    if (all.length >= (text.match(/[a-z]/gi)?.length ?? 0)) return [];
    const odd = commonestFirst(
      [ODD_MARK, ODD_ENDING].flatMap((pattern) => text.match(pattern) ?? []),
    );
    const common = commonestFirst(all, FEWEST_FOR_FALLBACK).filter((mark) => !odd.includes(mark));
    return [
      ...odd.slice(0, MOST_TRIED).flatMap((mark) => asLetters(text, [mark])),
      ...(odd.length > 1 ? asLetters(text, odd) : []),
      // Prose that has commas or semicolons has other marks too.
      ...common
        .slice(0, 1)
        .flatMap((mark) => asLetters(text, [mark]))
        .map((decoding) => ({ ...decoding, isFallback: new Set(all).size > 1 })),
    ];
  },
};
