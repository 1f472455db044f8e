import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/pieces';
import type { Code } from './code';
import { inGroups, spellOut } from './spell-out';

const SQUARES: { cells: string; side: number; doubles?: Record<string, string> }[] = [
  { cells: LATIN.replace('j', ''), side: 5, doubles: { i: 'j' } },
  { cells: LATIN.replace('k', ''), side: 5, doubles: { c: 'k' } },
  { cells: `${LATIN}0123456789`, side: 6 },
];

/** A square in another order is an ordinary substitution of numbers, and is solved as one. */
export const polybius: Code = {
  name: 'Polybius square',
  logPrior: -2,
  keyed: 'never',
  read(text) {
    const pairs = !/[\p{L}07-9]/u.test(text) && inGroups(cutAt(text, /\d/g), 2);
    if (!pairs) return [];
    return SQUARES.filter(({ side }) => side === 6 || !text.includes('6')).flatMap(
      ({ cells, side, doubles }) =>
        [0, 1].flatMap((row) =>
          spellOut(
            pairs,
            (pair) => cells[side * (Number(pair[row]) - 1) + Number(pair[1 - row]) - 1],
          ).map((decoding) => ({ ...decoding, doubles })),
        ),
    );
  },
};
