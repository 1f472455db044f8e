import type { Writer } from '../cipher-kinds';
import { ADFGX_KINDS } from './adfgx';
import { CHECKERBOARD_KINDS } from './checkerboard';
import { HIDDEN_KINDS } from './hidden';
import { KEYLESS_KINDS, MORSE_KINDS } from './morse';
import { POLYALPHABETIC_KINDS } from './polyalphabetic';
import { SQUARES_KINDS } from './squares';
import { TRANSPOSITIONS_KINDS } from './transpositions';

export const CONTEST_KINDS: Record<string, Writer> = {
  ...ADFGX_KINDS,
  ...CHECKERBOARD_KINDS,
  ...HIDDEN_KINDS,
  ...KEYLESS_KINDS,
  ...MORSE_KINDS,
  ...POLYALPHABETIC_KINDS,
  ...SQUARES_KINDS,
  ...TRANSPOSITIONS_KINDS,
};
