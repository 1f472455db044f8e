import { commonestFirst } from '../../../../arrays';
import { graphemes } from '../../../message/reading/glyphs';
import { wordsAsDigits } from './two-words';

/** The letters of two words or the parts of two emoji, and some punctuation. */
const MOST_CHARACTERS = 24;
const INVISIBLE = /^[\s\p{Cf}\p{M}]+$/u;
const SEPARATOR = /^[\p{P}|]$/u;

/** A text of two marks and punctuation, with 0 for one mark and 1 for the other. */
export interface Binary {
  text: string;
  /** Writes digits as the marks that they stand for. */
  spell(digits: string): string;
}

const spelling =
  (marks: string[]): Binary['spell'] =>
  (digits) =>
    Array.from(digits, (digit) => marks[Number(digit)]).join('');

function inMarks(written: string): Binary[] {
  // The two marks may be the two cases of one letter.
  const hasTwoLetters = new Set(written.toLowerCase().match(/\p{L}/gu)).size > 1;
  const all = graphemes((hasTwoLetters ? written.toLowerCase() : written).replaceAll('\ufe0f', ''));
  const isSlash = (mark: string): number => Number(mark === '/' || mark === '|');
  const [first, second, ...others] = commonestFirst(
    all.filter((mark) => !INVISIBLE.test(mark)),
  ).toSorted((a, b) => isSlash(a) - isSlash(b));
  if (!second || !others.every((mark) => SEPARATOR.test(mark))) return [];
  return [
    [first, second],
    [second, first],
  ].map((marks) => ({
    text: all.map((mark) => (marks.includes(mark) ? marks.indexOf(mark) : mark)).join(''),
    spell: spelling(marks),
  }));
}

/** Both ways to read a text in two marks or two words of any kind, or none if it has more. */
export function binaryReadings(written: string): Binary[] {
  if (new Set(written).size > MOST_CHARACTERS) return [];
  return [
    ...inMarks(written),
    ...wordsAsDigits(written).map(({ text, words }) => ({ text, spell: spelling(words) })),
  ];
}
