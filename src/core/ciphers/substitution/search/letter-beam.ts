import { maxBy, sum } from '../../../arrays';
import { MOST_LETTERS, OPEN } from '../../../language/alphabet';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  ROW_LENGTH,
  type LetterModel,
} from '../../../language/model/letter-model';
import { symbolsIn } from '../../../message/message';
import { Beam } from './beam';
import { KEY_LENGTH, type PartialKey } from '../partial-key';

/** How much a settled neighbour at each distance says about a letter. */
const NEIGHBOUR_WORTH = [1.6, 1, 0.6, 0.4];
const MARGIN = 40;

/** Each n-gram of the text: its context, then its letter. */
export function ngramsOf(text: Uint8Array, model: LetterModel, padding: number): Uint8Array[] {
  const padded = new Uint8Array(model.contextLength + text.length).fill(padding);
  padded.set(text, model.contextLength);
  return Array.from(text, (_, i) => padded.subarray(i, i + model.contextLength + 1));
}

/** The symbol about which the settled ones, and its own frequency, say most. */
function nextSymbol(ngrams: Uint8Array[], open: Set<number>): number {
  const worth = new Float64Array(KEY_LENGTH);
  const isSettled = (symbol: number): boolean => symbol !== OPEN && !open.has(symbol);
  for (const ngram of ngrams) {
    const last = ngram.length - 1;
    worth[ngram[last]]++;
    for (let distance = 1; distance <= last; distance++) {
      const [a, b] = [ngram[last - distance], ngram[last]];
      if (isSettled(a) || a === b) worth[b] += NEIGHBOUR_WORTH[distance - 1];
      else if (isSettled(b)) worth[a] += NEIGHBOUR_WORTH[distance - 1];
    }
  }
  return maxBy([...open], (symbol) => worth[symbol]);
}

/** Offers every free letter for `symbol`, scored by the n-grams that it changes. */
function offerLetters(beam: Beam, model: LetterModel, changed: Uint8Array, symbol: number): void {
  const { keys, scores } = beam;
  const { rowOf, costs, contextLength } = model;
  const free = new Int32Array(MOST_LETTERS);
  const cost = new Int32Array(MOST_LETTERS);
  for (let parent = 0; parent < scores.length; parent++) {
    const at = parent * KEY_LENGTH;
    let used = 0;
    for (let other = 0; other < MOST_LETTERS; other++) used |= 1 << keys[at + other];
    let count = 0;
    for (let letter = 0; letter < MOST_LETTERS; letter++) {
      if (!(used & (1 << letter))) free[count++] = letter;
    }
    cost.fill(0);
    let refund = 0;
    for (let ngram = 0; ngram < changed.length; ngram += contextLength + 1) {
      // The context is `base + stride × letter`.
      let base = 0;
      let stride = 0;
      for (let i = ngram; i < ngram + contextLength; i++) {
        base = base * CONTEXT_BASE + (changed[i] === symbol ? 0 : keys[at + changed[i]]);
        stride = stride * CONTEXT_BASE + (changed[i] === symbol ? 1 : 0);
      }
      const target = changed[ngram + contextLength];
      if (target === symbol) {
        for (let i = 0; i < count; i++) {
          cost[i] += costs[rowOf[base + stride * free[i]] * ROW_LENGTH + free[i]];
        }
      } else {
        const letter = keys[at + target];
        refund += costs[rowOf[base + stride * OPEN] * ROW_LENGTH + letter];
        for (let i = 0; i < count; i++) {
          cost[i] += costs[rowOf[base + stride * free[i]] * ROW_LENGTH + letter];
        }
      }
    }
    for (let i = 0; i < count; i++) {
      beam.offer(scores[parent] + LETTER_STEP * (refund - cost[i]), parent, free[i]);
    }
  }
}

/**
 * Settles one symbol at a time, keeping the partial keys whose letter n-grams are likeliest
 * (Nuhn, Schamper and Ney, 2013). Returns whole keys, best first.
 */
export function letterBeam(
  ngrams: Uint8Array[],
  model: LetterModel,
  start: PartialKey,
  width: number,
): PartialKey[] {
  const targets = Uint8Array.from(ngrams, (ngram) => ngram[model.contextLength]);
  const open = new Set(symbolsIn(targets).filter((symbol) => start[symbol] === OPEN));
  const beam = new Beam(start, width, MARGIN);
  while (open.size > 0) {
    const symbol = nextSymbol(ngrams, open);
    open.delete(symbol);
    const changed = ngrams.filter(
      (ngram, i) => targets[i] !== OPEN && !open.has(targets[i]) && ngram.includes(symbol),
    );
    const flat = new Uint8Array(sum(changed.map((ngram) => ngram.length)));
    changed.forEach((ngram, i) => flat.set(ngram, i * ngram.length));
    offerLetters(beam, model, flat, symbol);
    beam.advance((keys, at, letter) => (keys[at + symbol] = letter));
  }
  return beam.all();
}
