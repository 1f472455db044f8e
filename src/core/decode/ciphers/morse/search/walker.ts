import type { KeyWalker } from '../../../search/key-walker';
import { randomIndex, type Random } from '../../../../random';
import { LATIN } from '../../../language/alphabet';
import { HEAD_LOGPS, keyOf, LONGEST_HEAD, writeKeyOf } from './keyed-alphabets';
import type { StreamReader } from './reader';

type Move = (head: number[], random: Random) => number[];

/** Takes a letter out of the head, puts one in, or does both. */
export const editHead: Move = (head, random) => {
  const added = randomIndex(random, 4) > 0 ? [randomIndex(random, LATIN.length)] : [];
  const others = head.filter((letter) => letter !== added[0]);
  const removed = added.length === 0 || others.length >= LONGEST_HEAD || random() < 0.5 ? 1 : 0;
  return others.toSpliced(randomIndex(random, others.length + 1 - removed), removed, ...added);
};

/** For a head that is the whole alphabet. */
export const swapLetters: Move = (head, random) => {
  const [a, b] = [randomIndex(random, head.length), randomIndex(random, head.length)];
  const swapped = head.with(a, head[b]);
  swapped[b] = head[a];
  return swapped;
};

/** Walks among Fractionated Morse's alphabets, by their heads. */
export class HeadWalker implements KeyWalker {
  score: number;
  private trial: number[];
  private trialScore: number;
  private readonly key = new Uint8Array(LATIN.length);

  constructor(
    private head: number[],
    private readonly move: Move,
    private readonly reader: StreamReader,
    private readonly random: Random,
  ) {
    this.trial = head;
    this.score = this.trialScore = this.scoreOfTrial();
  }

  copyKey(): Uint8Array {
    return keyOf(this.trial);
  }

  propose(): number {
    this.trial = this.move(this.head, this.random);
    this.trialScore = this.scoreOfTrial();
    return this.trialScore - this.score;
  }

  commit(): void {
    this.head = this.trial;
    this.score = this.trialScore;
  }

  revert(): void {
    this.trial = this.head;
  }

  private scoreOfTrial(): number {
    const { trial, key, reader } = this;
    return HEAD_LOGPS[writeKeyOf(trial, 0, trial.length, key)] + reader.logp(key);
  }
}
