import { sum } from '../../../src/core/arrays';
import type { Description } from '../../../src/core/decode/language/description';
import { wordsIn } from './spellings';

/** By word, in lower case and with its accents. */
export type Shares = Map<string, number>;

export const addTo = <Key>(totals: Map<Key, number>, key: Key, amount: number): void =>
  void totals.set(key, (totals.get(key) ?? 0) + amount);

const WEIGHTS = { speech: 0.3, wikipedia: 0.4, pairs: 0.3 };
/** Past this rank, frequency falls faster than Zipf's law has it. */
const KNEE_RANK = 12_000;
/** A word that is this common elsewhere, and missing from a list, was taken out of it. */
const NEVER_UNLISTED = 5e-5;
/** Wikipedia's markup ranks far above its use anywhere else. */
const MOST_ABOVE_OTHERS = 12;
const COMMON_ON_WIKIPEDIA = 1e-4;
/** A word's different neighbours grow a little slower than its uses. */
const NEIGHBOUR_POWER = 1.15;

function normalized(weights: Shares): Shares {
  const total = sum([...weights.values()]);
  return new Map([...weights].map(([word, weight]) => [word, weight / total]));
}

export function byRank(list: string[], language: Description): Shares {
  const weights: Shares = new Map();
  list.forEach((entry, rank) => {
    const weight = 1 / ((rank + 2.5) * Math.sqrt(1 + rank / KNEE_RANK));
    for (const word of wordsIn(entry, language)) addTo(weights, word.toLowerCase(), weight);
  });
  return normalized(weights);
}

export function byNeighbours(phrases: string[][]): Shares {
  const counts: Shares = new Map();
  for (const word of phrases.flat()) addTo(counts, word.toLowerCase(), 1);
  return normalized(new Map([...counts].map(([word, count]) => [word, count ** NEIGHBOUR_POWER])));
}

/** Each source has gaps and noise of its own, which the other two make up for. */
export function blend(speech: Shares, wikipedia: Shares, pairs: Shares): Shares {
  const blended: Shares = new Map();
  for (const word of new Set([...speech.keys(), ...wikipedia.keys(), ...pairs.keys()])) {
    const paired = pairs.get(word) ?? 0;
    const standIn = paired > NEVER_UNLISTED ? paired : 0;
    const spoken = speech.get(word) ?? standIn / 2;
    const mostWritten = Math.max(COMMON_ON_WIKIPEDIA, MOST_ABOVE_OTHERS * Math.max(spoken, paired));
    const written = Math.min(wikipedia.get(word) ?? standIn, mostWritten);
    blended.set(
      word,
      WEIGHTS.speech * spoken + WEIGHTS.wikipedia * written + WEIGHTS.pairs * paired,
    );
  }
  return normalized(blended);
}
