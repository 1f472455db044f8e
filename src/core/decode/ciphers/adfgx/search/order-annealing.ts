import { randomIndex, type Random } from '../../../../random';
import { anneal, type CoolingCycle, type ScoredKey } from '../../../search/anneal';
import { moveRanks } from '../../transposition/routes/ranks';

/** The best order of columns that annealing finds from `start`. */
export function annealedOrder(
  start: Uint8Array,
  scoreOf: (ranks: Uint8Array) => number,
  cycle: CoolingCycle,
  random: Random,
): ScoredKey {
  const [ranks, trial] = [start.slice(), start.slice()];
  let trialScore = scoreOf(start);
  const walker = {
    score: trialScore,
    copyKey: (): Uint8Array => trial.slice(),
    propose(): number {
      moveRanks(trial, randomIndex(random, trial.length), random);
      trialScore = scoreOf(trial);
      return trialScore - walker.score;
    },
    commit(): void {
      ranks.set(trial);
      walker.score = trialScore;
    },
    revert: (): void => trial.set(ranks),
  };
  const key = anneal(walker, cycle, random);
  return { key, score: scoreOf(key) };
}
