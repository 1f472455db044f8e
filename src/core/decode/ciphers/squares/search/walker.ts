import type { KeyWalker } from '../../../search/key-walker';
import { randomIndex, type Random } from '../../../../random';
import type { SquareKeys } from '../decoder';
import { moverOf, type Move } from './moves';
import type { SquareScorer } from './scorer';

/** It needs its scorer to itself, as that remembers the accepted key. */
export class SquareWalker implements KeyWalker {
  readonly rejectsEarly = true;
  score = 0;
  private trialScore: number;
  private readonly key: Uint8Array;
  private readonly trial: Uint8Array;
  private readonly mover: ReturnType<typeof moverOf>;

  constructor(
    start: Uint8Array,
    keys: SquareKeys,
    private readonly scorer: SquareScorer,
    move: Move,
    private readonly random: Random,
  ) {
    this.key = start.slice();
    this.trial = start.slice();
    this.mover = moverOf(this.trial, keys, move);
    this.trialScore = scorer.logp(start);
    this.commit();
  }

  copyKey(): Uint8Array {
    return this.trial.slice();
  }

  propose(mostLoss?: number): number {
    const { mover, random } = this;
    mover.moveAt(randomIndex(random, mover.parts), random);
    this.trialScore = this.scorer.logp(this.trial, mostLoss);
    return this.trialScore - this.score;
  }

  commit(): void {
    this.scorer.accept();
    this.key.set(this.trial);
    this.score = this.trialScore;
  }

  revert(): void {
    const { key, trial } = this;
    for (let at = 0; at < key.length; at++) trial[at] = key[at];
  }
}
