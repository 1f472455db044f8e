import { countEach, maxBy } from '../../../arrays';

/** A text cut into the spellings of its symbols, and the gaps around them. */
export interface Pieces {
  spellings: string[];
  gaps: string[];
}

export function cutAt(text: string, symbol: RegExp): Pieces {
  return { spellings: text.match(symbol) ?? [], gaps: text.split(symbol) };
}

const JOINER = /^(?: |\t|[-–.,_:;·] ?| - )$/;
const WORD_BREAK = /[^\S\n]*[/|][^\S\n]*|[^\S\n]+/g;

/** Turns "8-5-12 9-19" and "H E L / I S" into words, by dropping what stands between letters. */
export function joinLetters({ spellings, gaps }: Pieces, alwaysApart: boolean): Pieces {
  const inner = gaps.slice(1, -1);
  const joiners = [...countEach(inner.filter((gap) => JOINER.test(gap)))];
  if (joiners.length === 0) return { spellings, gaps };
  // In "1 2-5" the hyphen joins and the space parts, however few the hyphens.
  const [joiner, count] = maxBy(joiners, ([gap, n]) => (gap === '-' ? 2.5 * n : n));
  const touching = inner.filter((gap) => gap === '').length;
  if (!alwaysApart && (count < 3 || touching > count / 8)) return { spellings, gaps };
  const join = (gap: string, i: number): string => {
    if (i === 0 || i === spellings.length) return gap;
    if (gap === joiner) return '';
    const bare = gap.split(joiner).filter(Boolean);
    if (bare.length === 1 && /^['’]$/.test(bare[0])) return bare[0];
    const hasSpacedJoiner = joiner === ' ' && /^ [-_] $/.test(gap);
    const unjoined = joiner === '-' ? gap.replace(/^-|-$/g, '') : gap;
    return hasSpacedJoiner ? ' ' : unjoined.replace(WORD_BREAK, ' ').replace(/^ (?=[.,;:!?])/, '');
  };
  return { spellings, gaps: gaps.map(join) };
}
