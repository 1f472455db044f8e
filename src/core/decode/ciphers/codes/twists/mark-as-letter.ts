import { commonestFirst } from '../../../../arrays';
import { LATIN } from '../../../language/alphabet';
import { LONGEST_WHOLE } from '../../../message/excerpt';
import type { Code, Decoding } from '../code';

const MARK = /[^\p{L}\p{M}\p{Cf}\s]/gu;
/** Before a letter, but not as an opening bracket or quotation mark, or the apostrophe of "don't". */
const ODD_MARK =
  /(?:[^\p{L}\p{M}\p{Cf}\s("“‘'’]|(?<=\p{L})[("]|['’](?!\p{L}{1,2}(?!\p{L})))(?=\p{L})/gu;
/** Ends a word, as no punctuation does. */
const ODD_ENDING = /(?<=\p{L})(?:[-*#@$&+=_~^|/\\<>]|[,;](?=[,;]))(?=[\s.,;]|$)/gu;
/** A hyphen, an apostrophe or a slash inside a word, or a single quotation mark before one. */
const AS_IN_PROSE = /(?<=\p{L})[-'’/](?=\p{L})|(?<!\S)['‘](?=\p{L})/gu;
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
  logPrior: -6,
  keyed: 'usually',
  isTwist: true,
  read(text) {
    const all = text.match(MARK) ?? [];
    const letters = text.match(/[a-z]/gi)?.length ?? 0;
    if (all.length >= letters) return [];
    // A long text is scored from a sample, whose noise can outweigh a few marks. But it also gives a
    // letter every chance to turn up where no punctuation would.
    const telling = letters > LONGEST_WHOLE ? text.replace(AS_IN_PROSE, '') : text;
    const odd = commonestFirst(
      [ODD_MARK, ODD_ENDING].flatMap((pattern) => telling.match(pattern) ?? []),
    );
    const common = commonestFirst(telling.match(MARK) ?? [], FEWEST_FOR_FALLBACK).filter(
      (mark) => !odd.includes(mark),
    );
    return [
      ...odd.slice(0, MOST_TRIED).flatMap((mark) => asLetters(text, [mark])),
      ...(odd.length > 1 ? asLetters(text, odd) : []),
      // The commonest mark may be a letter that happens only to end words. That is far-fetched unless
      // it is the only mark, as prose that has commas has full stops too.
      ...common
        .slice(0, 1)
        .flatMap((mark) => asLetters(text, [mark]))
        .map((decoding) => ({ ...decoding, isFallback: new Set(all).size > 1 })),
    ];
  },
};
