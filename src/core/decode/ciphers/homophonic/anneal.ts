import { range } from '../../../arrays';
import { OPEN } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import type { Reading } from './reading';

/** One fall of the temperature, which is given for each use of an average symbol. */
export interface Cooling {
  from: number;
  to: number;
  /** How many times each symbol is offered another letter. */
  sweeps: number;
}

export interface Annealing {
  /** The letters that may not change. The others are OPEN. */
  pinned: Uint8Array;
  /** How many letters the language has. */
  letters: number;
  usesOfSymbol: number;
}

export const openSymbols = (pinned: Uint8Array): number[] =>
  range(pinned.length).filter((symbol) => pinned[symbol] === OPEN);

/** Takes every change of one symbol that gains, until none does. */
export function climb(reading: Reading, { pinned, letters }: Annealing): void {
  const open = openSymbols(pinned);
  for (let before = -Infinity; reading.score > before;) {
    before = reading.score;
    for (const symbol of open) {
      for (let letter = 0; letter < letters; letter++) {
        const gain = letter === reading.key[symbol] ? 0 : reading.gain(symbol, letter);
        if (gain > 1e-6) reading.change(symbol, letter, gain);
      }
    }
  }
}

/** Metropolis steps from the reading's key, as the temperature falls. */
export function anneal(
  reading: Reading,
  { pinned, letters, usesOfSymbol }: Annealing,
  { from, to, sweeps }: Cooling,
  random: Random,
): void {
  const { key } = reading;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const temperature = usesOfSymbol * (from + ((to - from) * sweep) / sweeps);
    for (let symbol = 0; symbol < key.length; symbol++) {
      const letter = randomIndex(random, letters);
      if (letter === key[symbol] || pinned[symbol] !== OPEN) continue;
      const gain = reading.gain(symbol, letter);
      if (gain >= 0 || (gain > -10 * temperature && random() < Math.exp(gain / temperature)))
        reading.change(symbol, letter, gain);
    }
  }
}
