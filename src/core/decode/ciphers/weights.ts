import { sum } from '../../arrays';
import type { Candidate } from './key-search';

/**
 * Each candidate's share of the probability. They must be in order, best first. A language model is
 * surer of itself than it should be, so scores are first divided by a temperature.
 */
export function weightsOf(candidates: Candidate[], temperature: number): number[] {
  const weights = candidates.map(({ score }) =>
    Math.exp((score - candidates[0].score) / temperature),
  );
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** The weight of the candidates that give a symbol the same letter as the best one does. */
export const agreementOn = (symbol: number, candidates: Candidate[], weights: number[]): number =>
  sum(weights.filter((_, i) => candidates[i].key[symbol] === candidates[0].key[symbol]));
