import { randomIndex, shuffle, type Random } from '../../../../random';
import { annealing } from '../../../search/anneal';
import type { Walker } from '../../../search/metropolis';
import { letterFitsOf } from '../../keyed/letter-fits';
import { SIZE } from '../../periodic/tableau';
import { alphabetAt, CIPHER, PLAIN, straightKey } from '../alphabets';
import { swap } from './moves';

/** For each letter. */
const TEMPERATURES = { hot: 0.0035, cold: 0.0018 };
/** Rows go twice round the alphabet, which saves a remainder in the inner loops. */
const TWICE = 2 * SIZE;

/** Swaps letters in either alphabet. Its score is `ColumnFit`'s, but a swap only corrects each total. */
class AlphabetsWalker implements Walker {
  score = 0;
  private trialScore = 0;
  private readonly key = straightKey(0);
  /** By place in the plain alphabet. */
  private readonly fits = new Float64Array(TWICE);
  /** For each column, by place in the cipher alphabet. */
  private readonly counts: Float64Array;
  /** The fit of each column under each shift. */
  private totals: Float64Array;
  private trialTotals: Float64Array;
  private readonly differences = new Float64Array(SIZE);
  private move = { start: PLAIN, a: 0, b: 0 };

  constructor(
    letters: Uint8Array,
    private readonly period: number,
    letterFits: number[],
    private readonly random: Random,
  ) {
    const [plain, cipher] = [PLAIN, CIPHER].map((start) =>
      shuffle(random, alphabetAt(this.key, start)),
    );
    this.fits.forEach((_, place) => (this.fits[place] = letterFits[plain[place % SIZE]]));
    this.counts = new Float64Array(period * TWICE);
    this.totals = new Float64Array(period * SIZE);
    this.trialTotals = this.totals.slice();
    letters.forEach((letter, at) => {
      const [column, place] = [at % period, cipher.indexOf(letter)];
      this.counts[column * TWICE + place]++;
      this.counts[column * TWICE + place + SIZE]++;
      for (let shift = 0; shift < SIZE; shift++)
        this.totals[column * SIZE + shift] += this.fits[place + SIZE - shift];
    });
    for (let start = 0; start < this.totals.length; start += SIZE)
      this.score += Math.max(...this.totals.subarray(start, start + SIZE));
  }

  copyKey(): Uint8Array {
    return this.key.slice();
  }

  propose(): number {
    const { random, fits, counts, totals, trialTotals, differences, move } = this;
    const isPlain = random() < 0.5;
    const a = randomIndex(random, SIZE);
    const b = (a + 1 + randomIndex(random, SIZE - 1)) % SIZE;
    [move.start, move.a, move.b] = [isPlain ? PLAIN : CIPHER, a, b];
    swap(this.key, move.start + a, move.start + b);
    for (let shift = 0; shift < SIZE && !isPlain; shift++)
      differences[shift] = fits[a + SIZE - shift] - fits[b + SIZE - shift];
    let score = 0;
    for (let column = 0; column < this.period; column++) {
      const row = column * TWICE;
      const factor = isPlain ? fits[b] - fits[a] : counts[row + b] - counts[row + a];
      let best = -Infinity;
      for (let shift = 0, at = column * SIZE; shift < SIZE; shift++, at++) {
        const difference = isPlain
          ? counts[row + a + shift] - counts[row + b + shift]
          : differences[shift];
        const total = (trialTotals[at] = totals[at] + factor * difference);
        if (total > best) best = total;
      }
      score += best;
    }
    this.trialScore = score;
    return score - this.score;
  }

  commit(): void {
    const { start, a, b } = this.move;
    const rows = start === PLAIN ? this.fits : this.counts;
    for (let row = 0; row < rows.length; row += SIZE) swap(rows, row + a, row + b);
    [this.totals, this.trialTotals] = [this.trialTotals, this.totals];
    this.score = this.trialScore;
  }

  revert(): void {
    const { start, a, b } = this.move;
    swap(this.key, start + a, start + b);
  }
}

/** One run of annealing among all pairs of alphabets, by the columns' letter counts. It pauses with no keys. */
export function* annealAlphabets(
  letters: Uint8Array,
  period: number,
  letterShares: readonly number[],
  steps: number,
  random: Random,
): Generator<Uint8Array[], Uint8Array, void> {
  const walker = new AlphabetsWalker(letters, period, letterFitsOf(letterShares), random);
  const [hot, cold] = [TEMPERATURES.hot * letters.length, TEMPERATURES.cold * letters.length];
  let best = walker.copyKey();
  for (const { key } of annealing(walker, { hot, cold, steps }, random)) {
    best = key;
    yield [];
  }
  return best;
}
