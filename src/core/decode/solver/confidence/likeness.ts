import { fromCodes } from '../../language/alphabet';

const MOST_COMPARED = 300;
/** One wrong letter spoils up to three trigrams, and neighbouring ones fewer. */
const TRIGRAMS_A_LETTER = 2;

/** The share of letters in which two plaintexts of one ciphertext differ. */
export function shareDiffering(a: Uint8Array, b: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) count++;
  return count / a.length;
}

/** An estimate of the same for plaintexts that need not line up, by the trigrams that `b` lacks. */
export function shareDifferingUnaligned(a: Uint8Array, b: Uint8Array): number {
  const [own, other] = [a, b].map((letters) => fromCodes(letters.subarray(0, MOST_COMPARED)));
  const missing = Array.from(own).filter((_, i) => !other.includes(own.slice(i, i + 3)));
  return missing.length / TRIGRAMS_A_LETTER / own.length;
}

/** Either of those. Two keys of a transposition may give one text but for a shift, and then hardly a letter lines up. */
export function difference(a: Uint8Array, b: Uint8Array): number {
  const share = shareDiffering(a, b);
  const mayBeShifted = a.length !== b.length || share > 0.5;
  return mayBeShifted ? shareDifferingUnaligned(a, b) : share;
}
