import { range } from '../../../../arrays';
import { keyByPlace } from '../key';
import type { Family } from './family';

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export const affine: Family = {
  share: 0.04,
  keys: (alphabet) =>
    range(alphabet.length)
      .filter((a) => a > 1 && gcd(a, alphabet.length) === 1)
      .flatMap((a) =>
        range(alphabet.length).map((b) => ({
          key: keyByPlace(alphabet, (place) => a * place + b),
          name: `Affine key ${a}x + ${b}`,
        })),
      ),
};
