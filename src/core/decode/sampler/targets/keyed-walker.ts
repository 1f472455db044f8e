import type { KeySpace } from '../../ciphers/key-space';
import type { LetterModel } from '../../language/model/letter-model';
import type { Random } from '../../../random';
import type { PartRule } from '../rules/rule';
import { KeyCache } from '../scores/key-cache';
import { NgramScore } from '../scores/ngram-score';
import { quantized } from '../scores/plaintext-score';
import type { RaceWalker } from './target';

const roomFor = ({ length, mostLetters = length }: KeySpace): Uint8Array =>
  new Uint8Array(mostLetters);

/** A key's plaintext, which is written over `text` if that is given. */
export function lettersUnder(
  space: KeySpace,
  key: Uint8Array,
  text: Uint8Array = roomFor(space),
): Uint8Array {
  const count = space.decipher(key, text);
  return typeof count === 'number' ? text.subarray(0, count) : text;
}

/** The score of one key after another, by letter n-grams and the cipher's own channel term. */
export class KeyScore {
  readonly ngrams: NgramScore;
  private readonly text: Uint8Array;

  constructor(
    readonly space: KeySpace,
    model: LetterModel,
  ) {
    this.text = roomFor(space);
    this.ngrams = new NgramScore(model, this.text.length);
  }

  try(key: Uint8Array): number {
    const { space, text } = this;
    return quantized(
      this.ngrams.try(lettersUnder(space, key, text)) + (space.channelLogp?.(key) ?? 0),
    );
  }
}

/** Makes a cipher's own moves, at the part of the key that a rule chooses. */
export class KeyedWalker implements RaceWalker {
  score = 0;
  /** Whether the n-grams have read the trial's text, as they have not if its score was in the cache. */
  private isRead = false;
  private readonly cache: KeyCache;
  private trialScore: number;
  private readonly key: Uint8Array;
  private readonly trial: Uint8Array;

  constructor(
    start: Uint8Array,
    private readonly keyScore: KeyScore,
    private readonly rule: PartRule,
    private readonly random: Random,
  ) {
    this.key = start.slice();
    this.trial = start.slice();
    this.cache = new KeyCache(start.length, (key) => {
      this.isRead = true;
      return keyScore.try(key);
    });
    this.trialScore = this.cache.scoreOf(start);
    this.commit();
  }

  copyKey(): Uint8Array {
    return this.trial.slice();
  }

  propose(): number {
    const { keyScore, trial, random } = this;
    keyScore.space.move(trial, this.rule.choosePart(keyScore, trial, random), random);
    this.isRead = false;
    this.trialScore = this.cache.scoreOf(trial);
    return this.trialScore - this.score;
  }

  commit(): void {
    if (!this.isRead) this.keyScore.try(this.trial);
    this.keyScore.ngrams.commit();
    this.key.set(this.trial);
    this.score = this.trialScore;
  }

  revert(): void {
    this.trial.set(this.key);
  }
}
