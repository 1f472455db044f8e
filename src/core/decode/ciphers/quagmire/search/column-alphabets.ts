// Each column is solved as a simple substitution of its own, which assumes nothing of the two alphabets.
import type { KeyWalker } from '../../../search/key-walker';
import { commonestFirst, logFactorial, range } from '../../../../arrays';
import { randomIndex, type Random } from '../../../../random';
import { OPEN } from '../../../language/alphabet';
import type { Language } from '../../../language/language';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  ROW_LENGTH,
  type LetterModel,
} from '../../../language/model/letter-model';
import { annealing, coolingFor } from '../../../search/anneal';
import { SIZE } from '../../periodic/tableau';
import { swap } from './moves';

/** Its key has, at `column * SIZE + letter`, the plain letter. A swap scores only the n-grams that it changes. */
class ColumnsWalker implements KeyWalker {
  score = 0;
  /** For each entry of the key, the places of the text that it deciphers. */
  private readonly places: number[][];
  /** After a context's length of OPEN. */
  private readonly plain: Uint8Array;
  private readonly costs: Uint8Array;
  private readonly trialCosts: Uint8Array;
  /** The places that the trial has scored again, and for each place the last trial that did. */
  private readonly rescored: Int32Array;
  private readonly rescoredBy: Int32Array;
  private readonly trial = { number: 0, a: 0, b: 0, rescored: 0, gain: 0 };

  constructor(
    private readonly key: Uint8Array,
    private readonly letters: Uint8Array,
    private readonly model: LetterModel,
    private readonly random: Random,
  ) {
    const { length } = letters;
    this.places = range(key.length).map(() => []);
    letters.forEach((letter, at) => this.places[((at * SIZE) % key.length) + letter].push(at));
    this.plain = new Uint8Array(model.contextLength + length).fill(OPEN);
    key.forEach((_, entry) => this.write(entry));
    this.costs = letters.map((_, at) => this.costAt(at));
    this.trialCosts = this.costs.slice();
    [this.rescored, this.rescoredBy] = [new Int32Array(length), new Int32Array(length)];
  }

  copyKey(): Uint8Array {
    return this.key.slice();
  }

  propose(): number {
    const { random, trial, letters } = this;
    // One of the two is drawn from the text, as a swap of letters that never occur changes nothing.
    const at = randomIndex(random, letters.length);
    const column = (at * SIZE) % this.key.length;
    trial.a = column + letters[at];
    trial.b = column + randomIndex(random, SIZE);
    trial.number++;
    trial.rescored = 0;
    this.exchange();
    return (trial.gain = -LETTER_STEP * (this.rescore(trial.a) + this.rescore(trial.b)));
  }

  commit(): void {
    const { rescored, costs, trialCosts, trial } = this;
    for (let i = 0; i < trial.rescored; i++) costs[rescored[i]] = trialCosts[rescored[i]];
    this.score += trial.gain;
  }

  revert(): void {
    this.exchange();
  }

  private exchange(): void {
    const { a, b } = this.trial;
    swap(this.key, a, b);
    this.write(a);
    this.write(b);
  }

  private write(entry: number): void {
    for (const at of this.places[entry])
      this.plain[this.model.contextLength + at] = this.key[entry];
  }

  private costAt(at: number): number {
    const { contextLength, rowOf, costs } = this.model;
    let context = 0;
    for (let i = 0; i < contextLength; i++) context = context * CONTEXT_BASE + this.plain[at + i];
    return costs[rowOf[context] * ROW_LENGTH + this.plain[at + contextLength]];
  }

  /** What the n-grams over an entry's places now cost more. */
  private rescore(entry: number): number {
    const { trial, rescoredBy, trialCosts, costs } = this;
    let rise = 0;
    for (const first of this.places[entry]) {
      const last = Math.min(first + this.model.contextLength, costs.length - 1);
      for (let at = first; at <= last; at++) {
        if (rescoredBy[at] === trial.number) continue;
        rescoredBy[at] = trial.number;
        this.rescored[trial.rescored++] = at;
        rise += (trialCosts[at] = this.costAt(at)) - costs[at];
      }
    }
    return rise;
  }
}

/** Gives each column's letters those of the language in order of frequency. */
function byFrequency(letters: Uint8Array, period: number, shares: readonly number[]): Uint8Array {
  const commonest = range(SIZE).sort((a, b) => shares[b] - shares[a]);
  const key = new Uint8Array(period * SIZE);
  for (let column = 0; column < period; column++)
    commonestFirst([...letters.filter((_, at) => at % period === column), ...range(SIZE)]).forEach(
      (letter, rank) => (key[column * SIZE + letter] = commonest[rank]),
    );
  return key;
}

/** A column lacks some letters and its counts hint at others, so only this share of its alphabet's ln 26! is in doubt. */
const OPEN_SHARE = 0.7;

/** One run of annealing, which pauses with no keys and ends with its plaintext. */
export function* annealColumns(
  letters: Uint8Array,
  period: number,
  { letterNgrams, letterShares }: Language,
  steps: number,
  random: Random,
): Generator<Uint8Array[], Uint8Array, void> {
  let best = byFrequency(letters, period, letterShares);
  const walker = new ColumnsWalker(best.slice(), letters, letterNgrams, random);
  const cycle = coolingFor(letters.length, OPEN_SHARE * period * logFactorial(SIZE), steps);
  for (const { key } of annealing(walker, cycle, random)) {
    best = key;
    yield [];
  }
  return letters.map((letter, at) => best[(at % period) * SIZE + letter]);
}
