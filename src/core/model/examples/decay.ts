import { range } from '../../arrays';
import { createRandom, randomNormal } from '../../random';

/** As CSV: 3,000 e^(−0.009 x) + 1,000, with noise. */
export function simulateDecay(): string {
  const random = createRandom(1, 'decay');
  const lines = range(41).map((i) => {
    const x = 12 * i;
    return `${x},${Math.round(3_000 * Math.exp(-0.009 * x) + 1_000 + 90 * randomNormal(random))}\n`;
  });
  return `x,y\n${lines.join('')}`;
}
