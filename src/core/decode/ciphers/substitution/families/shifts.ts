import { range } from '../../../../arrays';
import type { DigitKey } from '../../digits';
import { caesarKey } from '../key';
import type { Family } from './family';

/** ROT5, or the letters' own shift. One past the middle of the alphabet may have been meant backwards. */
const digitKeys = (by: number, letters: number): DigitKey[] =>
  [5, by, ...(2 * by > letters ? [by - letters] : [])].map(
    (shift): DigitKey => `${((shift % 10) + 10) % 10}`,
  );

export const shifts: Family = {
  share: 0.15,
  keys: (alphabet) =>
    range(alphabet.length)
      .slice(1)
      .map((by) => ({
        key: caesarKey(by, alphabet),
        name: `Caesar shift of ${by}`,
        digits: digitKeys(by, alphabet.length),
      })),
};
