import { range } from '../../../../arrays';
import { characterCode, type CharacterKey } from './character-code';
import { hasMovedMarks } from './oddities';

const BYTES = 256;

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

export const xor = characterCode({
  name: 'XOR with one byte',
  logPrior: -2,
  takesBytes: true,
  isSuspected: hasMovedMarks,
  keys: (codes) => (codes.every((code) => code < BYTES) ? KEYS : []),
});
