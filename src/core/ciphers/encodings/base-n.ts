// Base64 and Base32, as in RFC 4648. Padding may be left out, and white space may fall anywhere.
import { LATIN } from '../../language/alphabet';
import { encoding } from './encoding';

const BASE_64 = `${LATIN.toUpperCase()}${LATIN}0123456789+/`;
const BASE_32 = `${LATIN}234567`;

/** Regroups the bits of the digits into bytes. What is left over must be zeros, and less than a digit. */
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
  return bits === 0 && count < width ? [bytes] : [];
}

export const base64 = encoding({
  name: 'Base64',
  family: 'base64',
  // Words in capitals, or with no capital but their first letter.
  ordinary: /^[A-Z\s]*$|^(?![^]*\S[A-Z])[a-zA-Z\s-]*$/,
  bytesIn: (text) => unpack(text.replaceAll('-', '+').replaceAll('_', '/'), BASE_64),
});

export const base32 = encoding({
  name: 'Base32',
  ordinary: /^[a-z\s]*$/i,
  bytesIn: (text) => unpack(text.toLowerCase(), BASE_32),
});
