import { commonestFirst, countEach, maxBy } from '../../../../arrays';
import { textOf } from '../../../message/message';
import type { Pieces } from '../../../message/reading/pieces';
import { PLAIN_SPAN, type Decoding } from '../code';

const FEWEST_LETTERS = 3;
const MOST_UNREAD_SHARE = 0.05;
const LINE_BREAK = /^ *\n *$/;
const PUNCTUATION = `.,;:!?'’${PLAIN_SPAN}`;

export const commonestGap = ({ gaps }: Pieces): string =>
  maxBy([...countEach(gaps.slice(1, -1))], ([gap, count]) => count - gap.length / 100)?.[0] ?? '';

/** Joins pieces so many at a time. Gaps that fall inside a group show that no gap means anything. */
export function inGroups({ spellings, gaps }: Pieces, width: number): Pieces | undefined {
  if (spellings.length % width !== 0) return undefined;
  const inside = new Set(gaps.filter((_, i) => i % width !== 0));
  // To drop marks here and there would be to read only a part of the text.
  if (inside.size > 1 && [...inside].some((gap) => gap.trim())) return undefined;
  const length = spellings.length / width;
  return {
    spellings: Array.from({ length }, (_, i) =>
      spellings.slice(i * width, (i + 1) * width).join(''),
    ),
    gaps: gaps
      .filter((_, i) => i % width === 0)
      .map((gap) => (inside.size > 1 && inside.has(gap) ? '' : gap)),
  };
}

/**
 * Writes each group as its letter. The commonest gap parts letters, and any other parts words. A bare
 * line break may do either, so there can be two decodings. A code that fits badly gives none.
 */
export function spellOut(
  pieces: Pieces,
  letterOf: (group: string) => string | undefined,
  nameOf: (group: string) => string = (group) => group,
): Decoding[] {
  const { spellings, gaps } = pieces;
  const letters = spellings.map(letterOf);
  const unread = letters.filter((letter) => letter === undefined).length;
  if (letters.length < FEWEST_LETTERS || unread > MOST_UNREAD_SHARE * letters.length) return [];
  const joiner = commonestGap(pieces);
  const [wordGap = ''] = commonestFirst(gaps.slice(1, -1).filter((gap) => gap !== joiner));
  // Any other sign stays in the text and is paid for, or a reading would gain by passing over it.
  const isKept = (mark: string): boolean =>
    PUNCTUATION.includes(mark) || !(/[\s/|]/.test(mark) || (joiner + wordGap).includes(mark));
  const names = Object.fromEntries(
    letters.map((letter, i) => [letter, nameOf(spellings[i]).toLowerCase()]),
  );

  function write(lineBreak: string): string {
    const between = (gap: string, i: number): string => {
      if (i === 0 || i === letters.length) return gap.replace(/[\s/|]/g, '');
      if (gap === joiner) return '';
      if (LINE_BREAK.test(gap)) return lineBreak;
      const marks = [...gap.replace(joiner, '')].filter(isKept).join('');
      return /^['’]$/.test(marks) ? marks : `${marks} `;
    };
    return textOf({ letters: letters.map((letter) => letter ?? '#'), gaps: gaps.map(between) });
  }
  return [...new Set([write(' '), write('')])].map((text) => ({ text, names }));
}
