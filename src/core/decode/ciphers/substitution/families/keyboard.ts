import { LATIN, toCodes } from '../../../language/alphabet';
import { keyByPlace, type Key } from '../key';
import type { Family } from './family';

const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** The end of a row wraps round to its start. */
const shifted = (by: number): Key =>
  keyByPlace(LATIN, (place) => {
    const row = ROWS.find((letters) => letters.includes(LATIN[place])) ?? '';
    return LATIN.indexOf(row[(row.indexOf(LATIN[place]) + by + row.length) % row.length]);
  });

export const keyboard: Family = {
  share: 0.005,
  keys: () => [
    { key: toCodes(ROWS.join('')), name: 'Keyboard order' },
    { key: shifted(1), name: 'Keyboard shifted right' },
    { key: shifted(-1), name: 'Keyboard shifted left' },
  ],
};
