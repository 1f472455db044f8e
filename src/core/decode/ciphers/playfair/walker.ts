import { randomIndex, type Random } from '../../../random';
import type { Walker } from '../../search/metropolis';
import type { Move } from './moves';
import type { SquareScorer } from './scorer';
import { CELLS } from './square';

/** It needs its scorer to itself, as that remembers the accepted square. */
export class SquareWalker implements Walker {
  readonly rejectsEarly = true;
  score = 0;
  private trialScore: number;
  private readonly square = new Uint8Array(CELLS);
  private readonly trial: Uint8Array;

  constructor(
    start: Uint8Array,
    private readonly scorer: SquareScorer,
    private readonly move: Move,
    private readonly random: Random,
  ) {
    this.trial = start.slice();
    this.trialScore = scorer.logp(start);
    this.commit();
  }

  copyKey(): Uint8Array {
    return this.trial.slice();
  }

  propose(mostLoss?: number): number {
    this.move(this.trial, randomIndex(this.random, CELLS), this.random);
    this.trialScore = this.scorer.logp(this.trial, mostLoss);
    return this.trialScore - this.score;
  }

  commit(): void {
    this.scorer.accept();
    this.square.set(this.trial);
    this.score = this.trialScore;
  }

  revert(): void {
    const { square, trial } = this;
    for (let cell = 0; cell < CELLS; cell++) trial[cell] = square[cell];
  }
}
