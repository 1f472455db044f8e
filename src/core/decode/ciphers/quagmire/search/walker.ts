import type { KeyWalker as Walker } from '../../../search/key-walker';

/** Scores the whole key after each change. */
export class KeyWalker implements Walker {
  score: number;
  private trialScore = 0;
  private readonly key: Uint8Array;
  private readonly trial: Uint8Array;

  constructor(
    start: Uint8Array,
    private readonly change: (key: Uint8Array) => void,
    private readonly scoreOf: (key: Uint8Array) => number,
  ) {
    this.key = start.slice();
    this.trial = start.slice();
    this.score = scoreOf(start);
  }

  copyKey(): Uint8Array {
    return this.trial.slice();
  }

  propose(): number {
    this.change(this.trial);
    this.trialScore = this.scoreOf(this.trial);
    return this.trialScore - this.score;
  }

  commit(): void {
    this.key.set(this.trial);
    this.score = this.trialScore;
  }

  revert(): void {
    this.trial.set(this.key);
  }
}
