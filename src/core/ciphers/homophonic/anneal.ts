import { range } from '../../arrays';
import { OPEN } from '../../language/alphabet';
import { randomIndex, type Random } from '../../random';
import type { Reading } from './reading';

/** The temperature, for each use of an average symbol. */
export const COOLING = { from: 1.15, to: 0.4 };
const TEMPERATURES = 20;

export interface Annealing {
  /** The letters that may not change. The others are OPEN. */
  pinned: Uint8Array;
  /** How many letters the language has. */
  letters: number;
  usesOfSymbol: number;
  /** How many times each symbol is offered another letter. */
  sweeps: number;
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

function walk(reading: Reading, annealing: Annealing, temperature: number, random: Random): void {
  const { pinned, letters, sweeps } = annealing;
  const { key } = reading;
  for (let sweep = 0; sweep < sweeps / TEMPERATURES; sweep++) {
    for (let symbol = 0; symbol < key.length; symbol++) {
      const letter = randomIndex(random, letters);
      if (letter === key[symbol] || pinned[symbol] !== OPEN) continue;
      const gain = reading.gain(symbol, letter);
      if (gain >= 0 || (gain > -10 * temperature && random() < Math.exp(gain / temperature)))
        reading.change(symbol, letter, gain);
    }
  }
}

/** One fall of the temperature, from a random key to a local best. It pauses at each temperature. */
export function* anneal(reading: Reading, annealing: Annealing, random: Random): Generator<void> {
  const { pinned, letters, usesOfSymbol } = annealing;
  reading.setKey(pinned.map((letter) => (letter === OPEN ? randomIndex(random, letters) : letter)));
  for (let step = 0; step < TEMPERATURES; step++) {
    const share = COOLING.from + ((COOLING.to - COOLING.from) * step) / (TEMPERATURES - 1);
    walk(reading, annealing, share * usesOfSymbol, random);
    yield;
  }
  climb(reading, annealing);
}
