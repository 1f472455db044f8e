import { sum } from '../../../arrays';
import { cutAt } from '../../message/reading/pieces';
import type { Code } from './code';
import { spellOut } from './helpers/spell-out';

const KEYPAD = ['', '', 'abc', 'def', 'ghi', 'jkl', 'mno', 'pqrs', 'tuv', 'wxyz'];
/** The presses for one letter: a key up to as many times as it has letters. */
const PRESSES = new RegExp(
  KEYPAD.flatMap(({ length }, key) => (length > 0 ? `${key}{1,${length}}` : [])).join('|'),
  'g',
);
/** Prose takes about two presses a letter. In other numbers a digit seldom repeats. */
const FEWEST_MEAN_PRESSES = 1.5;
const SEPARATORS = /[\s,|/-]/g;

/** A telephone's keypad, on which 2 is a, 22 is b, 0 is the space and 1 is a full stop. */
export const multiTap: Code = {
  logPrior: -1,
  keyed: 'seldom',
  read(text) {
    if (/\p{L}/u.test(text)) return [];
    const { spellings, gaps } = cutAt(text, PRESSES);
    if (sum(spellings.map(({ length }) => length)) < FEWEST_MEAN_PRESSES * spellings.length)
      return [];
    const hasSpaceKey = text.includes('0');
    const isRunTogether = gaps.filter((gap) => gap === '').length > gaps.length / 2;
    // Two letters on one key need a pause between them, which is no word break.
    const isPause = (gap: string, at: number): boolean =>
      isRunTogether && gap.length === 1 && spellings[at - 1]?.[0] === spellings[at]?.[0];
    const typed = gaps.map((gap, at) =>
      (hasSpaceKey || isPause(gap, at) ? gap.replace(SEPARATORS, '') : gap)
        .replaceAll('0', ' ')
        .replaceAll('1', '.'),
    );
    return spellOut(
      { spellings, gaps: typed },
      (presses) => KEYPAD[Number(presses[0])][presses.length - 1],
    );
  },
};
