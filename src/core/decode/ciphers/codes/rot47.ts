import { range } from '../../../arrays';
import type { Code } from './code';
import { translate } from './helpers/translate';

const PRINTABLE = String.fromCharCode(...range(94).map((i) => 33 + i));

/** The digits 2 to 9 would give the letters a to h, and so some nonsense for any list of numbers. */
const NUMBERS_ONLY = /^[\d\s\p{Cf}\p{Sc}.,:;/|%#()[\]+-]*$/u;

export const rot47: Code = {
  logPrior: -2,
  keyed: 'never',
  covers: (inner) => Boolean(inner.isEncoding),
  read: (text) =>
    NUMBERS_ONLY.test(text)
      ? []
      : translate(text, PRINTABLE, PRINTABLE.slice(47) + PRINTABLE.slice(0, 47)),
};
