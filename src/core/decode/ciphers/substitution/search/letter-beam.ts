import { maxBy } from '../../../../arrays';
import { MOST_LETTERS, OPEN } from '../../../language/alphabet';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  ROW_LENGTH,
  type LetterModel,
} from '../../../language/model/letter-model';
import { symbolsIn } from '../../../message/message';
import { Beam } from '../../../search/beam';
import { firstLetterIn, freeLetters, KEY_LENGTH, type PartialKey } from '../partial-key';

/** How much a settled neighbour at each distance says about a letter. */
const NEIGHBOUR_WORTH = [1.6, 1, 0.6, 0.4];
/** Early on, the right key trails by more in a longer text, as each letter's frequency is counted so often. */
const MARGIN = { least: 30, aLetter: 0.2 };
/** One more letter of context seldom adds more than this to n n-grams, times the root of n. */
const CONTEXT_ALLOWANCE = 1.5;

/** Each n-gram of the text: its context, then its letter. */
export function ngramsOf(text: Uint8Array, model: LetterModel, padding: number): Uint8Array[] {
  const padded = new Uint8Array(model.contextLength + text.length).fill(padding);
  padded.set(text, model.contextLength);
  return Array.from(text, (_, i) => padded.subarray(i, i + model.contextLength + 1));
}

/** The symbol about which the settled ones, and its own frequency, say most. */
function nextSymbol(ngrams: Uint8Array[], open: Set<number>): number {
  const worth = new Float64Array(KEY_LENGTH);
  const isSettled = new Uint8Array(KEY_LENGTH).fill(1);
  for (const symbol of [OPEN, ...open]) isSettled[symbol] = 0;
  for (const ngram of ngrams) {
    const last = ngram.length - 1;
    worth[ngram[last]]++;
    for (let distance = 1; distance <= last; distance++) {
      const a = ngram[last - distance];
      const b = ngram[last];
      if (isSettled[a] || a === b) worth[b] += NEIGHBOUR_WORTH[distance - 1];
      else if (isSettled[b]) worth[a] += NEIGHBOUR_WORTH[distance - 1];
    }
  }
  return maxBy([...open], (symbol) => worth[symbol]);
}

/** The n-grams that settling a symbol changes, each kind laid end to end. */
interface Changed {
  /** Those that end in the symbol, and are scored for the first time. */
  ending: number[];
  /** Those that end in a settled symbol, and gain a letter of context. */
  following: number[];
}

/** Offers every free letter for `symbol`, but gives one up as soon as it is unlikely to make the beam. */
function offerLetters(beam: Beam, model: LetterModel, changed: Changed, symbol: number): void {
  const { keys, scores, size } = beam;
  const { rowOf, costs, contextLength } = model;
  const ngrams = Uint8Array.from([...changed.ending, ...changed.following]);
  const firstFollowing = changed.ending.length;
  // With the symbol read as letter 0, a context is its number, plus `placeValue` times the letter.
  const placeValues = new Int32Array(ngrams.length);
  for (let at = 0; at < ngrams.length; at += contextLength + 1) {
    for (let i = at; i < at + contextLength; i++)
      placeValues[at] = placeValues[at] * CONTEXT_BASE + (ngrams[i] === symbol ? 1 : 0);
  }
  const letters = new Int32Array(MOST_LETTERS);
  const cost = new Int32Array(MOST_LETTERS);
  for (let parent = 0; parent < size; parent++) {
    const key = parent * beam.spacing;
    let count = 0;
    for (let free = freeLetters(keys, key); free; free &= free - 1) {
      cost[count] = 0;
      letters[count++] = firstLetterIn(free);
    }
    const slack = (scores[parent] - beam.floor) / LETTER_STEP;
    let toCome = changed.following.length / (contextLength + 1);
    for (let at = 0; at < ngrams.length && count > 0; at += contextLength + 1) {
      const placeValue = placeValues[at];
      let context = 0;
      for (let i = at; i < at + contextLength; i++)
        context = context * CONTEXT_BASE + (ngrams[i] === symbol ? 0 : keys[key + ngrams[i]]);
      const isEnding = at < firstFollowing;
      const last = isEnding ? 0 : keys[key + ngrams[at + contextLength]];
      const before = isEnding ? 0 : costs[rowOf[context + placeValue * OPEN] * ROW_LENGTH + last];
      if (!isEnding) toCome--;
      const mostCost = slack + (CONTEXT_ALLOWANCE / LETTER_STEP) * Math.sqrt(toCome);
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const letter = letters[i];
        const row = rowOf[context + placeValue * letter] * ROW_LENGTH;
        cost[kept] = cost[i] + costs[row + (isEnding ? letter : last)] - before;
        letters[kept] = letter;
        if (cost[kept] < mostCost) kept++;
      }
      count = kept;
    }
    for (let i = 0; i < count; i++)
      beam.offer(scores[parent] - LETTER_STEP * cost[i], parent, letters[i]);
  }
}

/**
 * Settles one symbol at a time, keeping the partial keys whose letter n-grams are likeliest
 * (Nuhn, Schamper and Ney, 2013).
 */
export function letterBeam(
  ngrams: Uint8Array[],
  model: LetterModel,
  start: PartialKey,
  width: number,
): Beam {
  const targets = Uint8Array.from(ngrams, (ngram) => ngram[model.contextLength]);
  const open = new Set(symbolsIn(targets).filter((symbol) => start[symbol] === OPEN));
  const beam = new Beam(start, width, Math.max(MARGIN.least, MARGIN.aLetter * ngrams.length));
  while (open.size > 0) {
    const symbol = nextSymbol(ngrams, open);
    open.delete(symbol);
    const changed: Changed = { ending: [], following: [] };
    ngrams.forEach((ngram, i) => {
      if (targets[i] === OPEN || !ngram.includes(symbol) || open.has(targets[i])) return;
      const kind = targets[i] === symbol ? changed.ending : changed.following;
      for (let at = 0; at < ngram.length; at++) kind.push(ngram[at]);
    });
    offerLetters(beam, model, changed, symbol);
    beam.advance((keys, at, letter) => (keys[at + symbol] = letter));
  }
  return beam;
}
