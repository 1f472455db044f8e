import { randomIndex } from '../../../random';
import { LetterPool } from './letter-pool';
import type { ProposalRule } from './rule';

/** "From text" often cannot undo its own move. Uniform moves make every move reversible. */
const UNIFORM_SHARE = 0.2;

export const fromTextCorrected: ProposalRule = {
  name: 'From text, corrected',
  summary: 'Mostly aims, then corrects for that bias (Hastings).',
  inChapter: false,
  samplesPosterior: true,
  defaultTemperature: 1,
  attach({ key, incremental, scorer, random }) {
    const pool = new LetterPool(scorer.units, incremental);
    const { size } = key;
    let a = 0;
    let b = 0;
    let forward = 1;
    // Either letter may be the one drawn first; the other is uniform.
    const chanceOfSwap = (): number =>
      (UNIFORM_SHARE * 2) / size + (1 - UNIFORM_SHARE) * pool.chanceOfEither(a, b);
    return {
      propose(): void {
        a = random() < UNIFORM_SHARE ? randomIndex(random, size) : pool.draw(random);
        b = randomIndex(random, size);
        forward = chanceOfSwap();
        key.pair(key.plainOf[a], b);
      },
      logCorrection: (): number => Math.log(chanceOfSwap() / forward),
    };
  },
};
