import { range } from '../../../../arrays';
import { characterCode, type CharacterKey } from './character-code';
import { hasMovedMarks } from './oddities';
import { underRepeatingXor } from './repeating-xor';
import { BYTES } from './shares';
import type { Code } from '../code';

const KEYS = range(BYTES)
  .slice(1)
  .map((byte): CharacterKey => {
    const key = `0x${byte.toString(16).padStart(2, '0')}`;
    return {
      key,
      description: `XOR with ${key}`,
      keyLogp: -Math.log(BYTES),
      plain: (code) => code ^ byte,
      isOnBytes: true,
    };
  });

const withOneByte = characterCode({
  logPrior: -2,
  takesBytes: true,
  isSuspected: hasMovedMarks,
  keys: (codes) => (codes.every((code) => code < BYTES) ? KEYS : []),
});

/** A longer key leaves unprintable bytes, which no text under another code has. */
const CONTROL = /(?!\s)\p{Cc}/u;

export const xor: Code = {
  ...withOneByte,
  read: (written) => [
    ...withOneByte.read(written),
    ...(CONTROL.test(written) ? underRepeatingXor(written) : []),
  ],
};
