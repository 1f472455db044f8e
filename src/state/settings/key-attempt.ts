import { isEqual } from 'es-toolkit';
import type { KeyForm } from '../../core/decode/ciphers/key-form';
import {
  attemptAt,
  KINDS_WITH_KEY_FORM,
  cellName,
  withCells,
  withKind,
  formOf,
  type KeyAttempt,
} from '../../core/decode/worksheet/key-attempt';
import { LIMITS } from '../../core/limits';
import { oneOf, single, wholeNumber } from './codecs';

const LARGEST_SIZE = 100;
const GIVEN = '*';

/** Where the form does not grow with the size, as for a route's width, any size that a message can have is safe. */
function largestSize({ grid, values }: KeyForm): number {
  const formAt = (size: number): unknown => [grid(size), values(size)];
  return isEqual(formAt(LARGEST_SIZE), formAt(LARGEST_SIZE + 1))
    ? LIMITS.messageCharacters / 2
    : LARGEST_SIZE;
}

/** As in "vigenere.5.L*-E---N", where a hint gave the L. */
export const keyAttempt = single<KeyAttempt>(
  (text) => {
    const [kind, size = '', cells = ''] = text.split('.');
    const cipher = oneOf(KINDS_WITH_KEY_FORM).read([kind]);
    const { sizes } = formOf(cipher);
    const blank = sizes
      ? attemptAt(cipher, wholeNumber(sizes.least, largestSize(formOf(cipher))).read([size]))
      : withKind(null, cipher);
    const written = cells.split('-').slice(0, blank.cells.length);
    const values = new Map(written.map((cell, at) => [cellName(at), cell.replace(GIVEN, '')]));
    const typed = withCells(blank, values);
    const isGiven = (at: number): boolean => typed.cells[at] !== '' && written[at].endsWith(GIVEN);
    return { ...typed, given: [...written.keys()].filter(isGiven) };
  },
  ({ cipher, size, cells, given }) =>
    [
      cipher,
      size,
      cells.map((cell, at) => cell + (given.includes(at) ? GIVEN : '')).join('-'),
    ].join('.'),
);
