// Finds an alphabet that is any head of letters before an alphabetical tail, with no lexicon. From a to z, each
// letter takes the tail's next place or is set aside. Those set aside then fill the places that are left, which
// are the head's, as an alphabet may start anywhere. So the head's order is not guessed until the shifts are known.
import { range } from '../../../../arrays';
import { Beam } from '../../../search/beam';
import { letterFitsOf } from '../../keyed/letter-fits';
import { SIZE } from '../../periodic/tableau';
import { KEYED, straightKey, tie, writeKeyed, type Type } from '../alphabets';
import { LONGEST_HEAD } from '../prior';

/** A partial alphabet is the letter at each place, and then how many places are filled and how many of those are the tail's. */
const [FILLED, TAIL] = [SIZE, SIZE + 1];
const LETTERS = range(SIZE);
const SET_ASIDE = SIZE;
const USUAL_KEYWORD_LENGTH = 7;
/** In ln p. */
const MARGIN = 20;
/** More letters would only take the likelihoods out of a number's range. */
const MOST_WEIGHED = 400;

/**
 * At `(cipher * SIZE + plain) * period + column`: how much likelier the cipher letter's count in the column is if
 * it stands for the plain letter than if letters are even. Counts are Poisson, so a letter's absence tells too.
 */
function likelihoodRatios(
  letters: Uint8Array,
  period: number,
  letterShares: readonly number[],
): Float64Array {
  const fits = letterFitsOf(letterShares);
  const logs = new Float64Array(SIZE * SIZE * period);
  letters.subarray(0, MOST_WEIGHED).forEach((letter, at) => {
    for (let plain = 0; plain < SIZE; plain++) {
      const excess = (Math.exp(fits[plain]) - 1) / SIZE;
      logs[(letter * SIZE + plain) * period + (at % period)] += fits[plain];
      for (let cipher = 0; cipher < SIZE; cipher++)
        logs[(cipher * SIZE + plain) * period + (at % period)] -= excess;
    }
  });
  return logs.map(Math.exp);
}

/** The likeliest alphabets of a type that has one keyword, best first, by the columns' letter counts. It pauses with no keys. */
export function* headAlphabets(
  letters: Uint8Array,
  period: number,
  type: Type,
  letterShares: readonly number[],
  { width, count }: { width: number; count: number },
): Generator<Uint8Array[], Uint8Array[], void> {
  const ratios = likelihoodRatios(letters, period, letterShares);
  const beam = new Beam(new Uint8Array(TAIL + 1), width, MARGIN);
  const span = SIZE * period;
  /** For each partial alphabet, at `shift * period + column`: the product of the ratios that it settles. */
  let products = new Float64Array(width * span).fill(1, 0, span);
  let nextProducts = new Float64Array(width * span);
  /** The part of each one's score that those give. */
  let [fits, nextFits] = [new Float64Array(width), new Float64Array(width)];
  const trial = new Float64Array(span);

  function pair(into: Float64Array, at: number, cipher: number, plain: number, by: number): void {
    const to = at + (by < 0 ? by + SIZE : by) * period;
    const from = (cipher * SIZE + plain) * period;
    for (let column = 0; column < period; column++) into[to + column] *= ratios[from + column];
  }

  /** Writes a parent's products with one more letter placed, and gives their fit with the shifts unknown. */
  function place(parent: number, letter: number, into: Float64Array, at: number): number {
    const { keys } = beam;
    const start = parent * beam.spacing;
    const filled = keys[start + FILLED];
    for (let i = 0; i < span; i++) into[at + i] = products[parent * span + i];
    if (type === 'III') {
      pair(into, at, letter, letter, 0);
      for (let other = 0; other < filled; other++) {
        pair(into, at, letter, keys[start + other], filled - other);
        pair(into, at, keys[start + other], letter, other - filled);
      }
    } else if (type === 'I')
      for (let other = 0; other < SIZE; other++) pair(into, at, other, letter, other - filled);
    else for (let other = 0; other < SIZE; other++) pair(into, at, letter, other, filled - other);
    let likelihood = 1;
    for (let column = 0; column < period; column++) {
      let total = 0;
      for (let i = at + column; i < at + span; i += period) total += into[i];
      likelihood *= total / SIZE;
    }
    return Math.log(likelihood);
  }

  function offer(parent: number, letter: number, logPrior: number): void {
    const gain = letter === SET_ASIDE ? 0 : place(parent, letter, trial, 0) - fits[parent];
    beam.offer(beam.scores[parent] + gain + logPrior, parent, letter);
  }

  function advance(isTail: boolean): void {
    beam.advance((keys, at, letter, parent) => {
      const child = at / beam.spacing;
      if (letter === SET_ASIDE) {
        nextProducts.set(products.subarray(parent * span, (parent + 1) * span), child * span);
        nextFits[child] = fits[parent];
        return;
      }
      nextFits[child] = place(parent, letter, nextProducts, child * span);
      keys[at + keys[at + FILLED]++] = letter;
      if (isTail) keys[at + TAIL]++;
    });
    [products, nextProducts, fits, nextFits] = [nextProducts, products, nextFits, fits];
  }

  for (let letter = 0; letter < SIZE; letter++) {
    // Names and made-up words have more of the rare letters than prose does.
    const inTail = (1 - (letterShares[letter] + 1 / SIZE) / 2) ** USUAL_KEYWORD_LENGTH;
    for (let parent = 0; parent < beam.size; parent++) {
      offer(parent, letter, Math.log(inTail));
      if (letter - beam.keys[parent * beam.spacing + FILLED] < LONGEST_HEAD)
        offer(parent, SET_ASIDE, Math.log(1 - inTail));
    }
    advance(true);
    yield [];
  }
  // A step now has several choices, and most are plainly wrong.
  beam.width = Math.ceil(width / 4);
  for (let step = 0; step < LONGEST_HEAD; step++) {
    for (let parent = 0; parent < beam.size; parent++) {
      const partial = beam.key(parent);
      const placed = partial.subarray(0, partial[FILLED]);
      const left = LETTERS.filter((letter) => !placed.includes(letter));
      for (const letter of left) offer(parent, letter, -Math.log(left.length));
      if (left.length === 0) offer(parent, SET_ASIDE, 0);
    }
    advance(false);
    yield [];
  }
  return beam.best(count).map((found) => {
    const key = straightKey(0);
    writeKeyed(found.subarray(found[TAIL], SIZE), key, KEYED[type][0]);
    tie(key, type);
    return key;
  });
}
