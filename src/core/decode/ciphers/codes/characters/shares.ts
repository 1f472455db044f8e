// A code is read before any language model is at hand, so it ranks its keys by these.
import { range } from '../../../../arrays';

export const BYTES = 256;

/** Rough shares of each character in prose. Any other is rare. */
const SHARES: [characters: string, share: number][] = [
  [' ', 0.16],
  ['etaoinsr', 0.06],
  ['hldcum', 0.027],
  ['fpgwybv', 0.013],
  ['kjqxz.,:"_0123456789\n\r', 0.005],
  ['éáíóñüäöç', 0.001],
];

export const RARE_SHARE = 0.0005;

const OTHER_CASE_SHARE = 0.1;

/** ln p of each byte's character, in a text that is mostly in small letters, and in one in capitals. */
export const BYTE_LOGPS = [/[A-Z]/, /[a-z]/].map((otherCase) =>
  range(BYTES).map((code) => {
    const character = String.fromCharCode(code);
    if (code < 128 && !/[\t\n\r -~]/.test(character)) return -Infinity;
    const share =
      SHARES.find(([some]) => some.includes(character.toLowerCase()))?.[1] ?? RARE_SHARE;
    return Math.log(share * (otherCase.test(character) ? OTHER_CASE_SHARE : 1));
  }),
);
