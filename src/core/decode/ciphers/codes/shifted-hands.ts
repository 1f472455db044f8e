import type { Code } from './code';
import { translate } from './helpers/translate';

const ROWS = ['qwertyuiop[', 'asdfghjkl;', 'zxcvbnm,', 'QWERTYUIOP{', 'ASDFGHJKL:', 'ZXCVBNM<'];

/** Typing one key to the right, where the end of a row gives a mark. No key then gives q, a or z. */
export const shiftedHands: Code = {
  logPrior: -4,
  keyed: 'never',
  read: (text) =>
    /[qaz]/i.test(text)
      ? []
      : translate(
          text,
          ROWS.map((row) => row.slice(1)).join(''),
          ROWS.map((row) => row.slice(0, -1)).join(''),
        ).map((decoding) => ({
          ...decoding,
          // Punctuation may have been left as it was.
          doubles: { m: ',', l: ';', L: ':' },
          text: /[a-z]/.test(text) ? decoding.text : decoding.text.toUpperCase(),
        })),
};
