import { fromCodes, LATIN, toCodes } from '../../language/alphabet';
import { asInSquare } from './decoder';
import { joinsIAndJ, omittedFrom } from './square';

/** A letter that has no cell in the key's squares cannot be written. */
export function withoutOmitted(text: string, key: Uint8Array): string {
  const omitted = omittedFrom(key);
  return joinsIAndJ(omitted) ? text : text.replace(new RegExp(LATIN[omitted], 'gi'), '');
}

/** Replaces the letters from a to z, and keeps their case and all that is between them. Any further ones follow the last. */
export function encipherInLayout(
  text: string,
  key: Uint8Array,
  encipher: (plain: Uint8Array) => Uint8Array,
): string {
  const whole = withoutOmitted(text.normalize(), key);
  const plain = asInSquare(toCodes(whole.replace(/[^a-z]/gi, '').toLowerCase()), key);
  const cipher = fromCodes(encipher(plain));
  let next = 0;
  return whole.replace(/[a-z]/gi, (character) => {
    const written = next + 1 < plain.length ? cipher[next++] : cipher.slice(next);
    return LATIN.includes(character) ? written : written.toUpperCase();
  });
}
