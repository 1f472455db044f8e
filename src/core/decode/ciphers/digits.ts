// Whoever shifts the letters may move the digits too, by a key of their own.
import { range } from '../../arrays';

/** What was added to each digit, modulo 10. Mirrored digits have 9 for 0, as Atbash has Z for A. */
export type DigitKey = `${number}` | 'mirrored';
export const DIGIT_KEYS: DigitKey[] = [...range(10).map((by): DigitKey => `${by}`), 'mirrored'];
export const DIGITS_AS_WRITTEN: DigitKey = '0';

export const plainDigits = (text: string, key: DigitKey): string =>
  text.replace(/\d/g, (digit) =>
    String(key === 'mirrored' ? 9 - Number(digit) : (Number(digit) + 10 - Number(key)) % 10),
  );
