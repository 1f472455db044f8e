import { LATIN } from '../../language/alphabet';
import { ENCODINGS } from '../encodings';
import type { Code, Decoding } from './code';

const HALF = LATIN.length / 2;

const rotated = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < LATIN[HALF] ? HALF : -HALF)),
  );

/** Over plain letters, ROT13 is a Caesar shift, which the search for a substitution's key finds. */
export const rot13: Code = {
  logPrior: -2,
  keyed: 'never',
  covers: (inner) => Boolean(inner.isEncoding),
  read(written): Decoding[] {
    const text = rotated(written);
    const isEncoded = Object.values(ENCODINGS).some(({ read }) => read(text)[0]?.evidence);
    return isEncoded && text !== written ? [{ text, description: 'ROT13', isFallback: true }] : [];
  },
};
