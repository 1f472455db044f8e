import { once } from 'es-toolkit';
import { range } from '../../../src/core/arrays';
import { createRandom } from '../../../src/core/random';
import { CIPHER_KINDS } from '../../support/cipher-kinds';
import { CONTEST_KINDS } from '../../support/contest';
import { STACKED_KINDS } from '../../support/stacked-kinds';
import { sentences } from './puzzles';

export type Kind = keyof typeof CIPHER_KINDS;

export const PERIODIC: Kind[] = [
  'Vigenère',
  'Vigenère with a keyword',
  'Beaufort',
  'Porta',
  'Autokey',
];
export const TRANSPOSITIONS: Kind[] = ['Rail fence', 'Columnar', 'Blocks'];

const WRITERS = { ...CIPHER_KINDS, ...STACKED_KINDS, ...CONTEST_KINDS };

export const englishSentences = once(() =>
  sentences('en', '16-255', Infinity).map(({ plaintext }) => plaintext),
);

/** English passages of at least so many letters. A smaller sample is the start of a larger. */
export function ciphered(kind: string, letters: number, count: number) {
  return range(count).map((seed) =>
    WRITERS[kind](createRandom(seed, kind), letters, englishSentences()),
  );
}
