import {
  attemptAt,
  KINDS_WITH_KEY_FORM,
  withCell,
  withKind,
  formOf,
  type KeyAttempt,
} from '../../core/decode/worksheet/by-key/attempt';
import { oneOf, single, wholeNumber } from './codecs';

const LARGEST_SIZE = 100;
const GIVEN = '*';

/** As in "vigenere.5.L*-E---N", where a hint gave the L. */
export const keyAttempt = single<KeyAttempt>(
  (text) => {
    const [kind, size = '', cells = ''] = text.split('.');
    const cipher = oneOf(KINDS_WITH_KEY_FORM).read([kind]);
    const { sizes } = formOf(cipher);
    const blank = sizes
      ? attemptAt(cipher, wholeNumber(sizes.least, LARGEST_SIZE).read([size]))
      : withKind(null, cipher);
    const written = cells.split('-').slice(0, blank.cells.length);
    const typed = written.reduce(
      (all, cell, at) => withCell(all, at, cell.replace(GIVEN, '')),
      blank,
    );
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
