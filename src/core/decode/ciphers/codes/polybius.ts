import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/reading/pieces';
import type { Code } from './code';
import { inGroups, spellOut } from './helpers/spell-out';

const SQUARES: { cells: string; side: number; doubles?: Record<string, string> }[] = [
  { cells: LATIN.replace('j', ''), side: 5, doubles: { i: 'j' } },
  { cells: LATIN.replace('k', ''), side: 5, doubles: { c: 'k' } },
  { cells: `${LATIN}0123456789`, side: 6 },
];

const LETTERED = ['adfgx', 'adfgvx', 'abcde', 'abcdef'];

/** The text with digits for the labels of its rows and columns, and how it wrote them. */
function inDigits(written: string): { text: string; spell?(pair: string): string } {
  const lower = written.toLowerCase();
  const used = [...new Set(lower.match(/[\p{L}\d]/gu))];
  const labels = LETTERED.find((all) => used.every((label) => all.includes(label)));
  if (!labels || used.length < labels.length - 1) return { text: written };
  return {
    text: lower.replace(/[a-z]/g, (label) => String(labels.indexOf(label) + 1)),
    spell: (pair) => pair.replace(/\d/g, (digit) => labels[Number(digit) - 1]),
  };
}

/** With its letters in the order of the alphabet. */
export const polybius: Code = {
  logPrior: -2,
  keyed: 'seldom',
  hasKeyedForm: true,
  read(written) {
    const { text, spell } = inDigits(written);
    const pairs = !/[\p{L}07-9]/u.test(text) && inGroups(cutAt(text, /\d/g), 2);
    if (!pairs) return [];
    return SQUARES.filter(({ side }) => side === 6 || !text.includes('6')).flatMap(
      ({ cells, side, doubles }) =>
        [0, 1].flatMap((row) =>
          spellOut(
            pairs,
            (pair) => cells[side * (Number(pair[row]) - 1) + Number(pair[1 - row]) - 1],
            spell,
          ).map((decoding) => ({ ...decoding, doubles })),
        ),
    );
  },
};
