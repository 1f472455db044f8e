import { decodeAs } from '../../../text/code-pages';
import { CODE_PAGES } from '../../../text/detect-encoding';

/** The bytes that stand for each sign, in UTF-8 or in a code page of Windows, the Mac or DOS. */
const SIGN_BYTES = {
  '€': [[0xe2, 0x82, 0xac], [0x80], [0x88], [0xdb]],
  '£': [[0xc2, 0xa3], [0xa3], [0x9c]],
  '¥': [[0xa5]],
};

/**
 * A pattern for what these currency signs become when a file's encoding is mistaken, such as "Ł" or "Â£" for
 * "£". A table of prices has little else to tell its encoding by. Not just any character will do, as "≤5",
 * "5万" and the Cyrillic code "А5" are not the number 5.
 */
export function misreadSigns(signs: (keyof typeof SIGN_BYTES)[]): string {
  const readings = signs
    .flatMap((sign) => SIGN_BYTES[sign])
    .flatMap((bytes) => CODE_PAGES.map((encoding) => decodeAs(Uint8Array.from(bytes), encoding)));
  // The longest first, so that "Â£" is taken whole.
  return [...new Set(readings)].toSorted((a, b) => b.length - a.length).join('|');
}
