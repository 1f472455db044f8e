// Base64, Base32 and Base32hex, as in RFC 4648. Padding may be left out, and white space may fall anywhere.
import { LATIN } from '../../language/alphabet';
import { encoding, RARE_ENCODING_LOG_PRIOR } from './encoding';

const BASE_64 = `${LATIN.toUpperCase()}${LATIN}0123456789+/`;
const BASE_32 = `${LATIN}234567`;
const BASE_32_HEX = `0123456789${LATIN}`.slice(0, 32);

/** So many printable bytes are no accident, even if the end was cut off in copying. */
const FEWEST_IF_CUT = 16;

/** Regroups the digits' bits into bytes. In a whole text, what is left is zeros, and less than a digit. */
function unpack(written: string, digits: string): number[][] {
  const width = Math.log2(digits.length);
  const bytes: number[] = [];
  let [bits, count] = [0, 0];
  for (const character of written.replace(/\s/g, '').replace(/={1,6}$/, '')) {
    const digit = digits.indexOf(character);
    if (digit < 0) return [];
    bits = (bits << width) | digit;
    count += width;
    if (count < 8) continue;
    count -= 8;
    bytes.push(bits >> count);
    bits &= (1 << count) - 1;
  }
  return (bits === 0 && count < width) || bytes.length >= FEWEST_IF_CUT ? [bytes] : [];
}

export const base64 = encoding({
  family: 'base64',
  // Words in capitals, or with no capital but their first letter.
  ordinary: /^[A-Z\s]*$|^(?![^]*\S[A-Z])[a-zA-Z\s-]*$/,
  bytesIn: (text) => unpack(text.replaceAll('-', '+').replaceAll('_', '/'), BASE_64),
});

/** Whether a text has the form of Base64, whatever its bytes are: unbroken lines that mix its kinds of digit. */
export const looksLikeBase64 = (text: string): boolean =>
  /^[A-Za-z\d+/]{20,}={0,2}$/.test(text.trim().replace(/\r?\n/g, '')) &&
  [/[a-z][A-Z]/, /[A-Z][a-z]/, /[\d+/=]/].every((sign) => sign.test(text));

export const base32 = encoding({
  ordinary: /^[a-z\s]*$/i,
  bytesIn: (text) => unpack(text.toLowerCase(), BASE_32),
});

export const base32hex = encoding({
  logPrior: RARE_ENCODING_LOG_PRIOR,
  ordinary: /^[a-z\s]*$/i,
  // Without a letter past f, it is hex or a number.
  bytesIn: (text) => (/[g-v]/i.test(text) ? unpack(text.toLowerCase(), BASE_32_HEX) : []),
});
