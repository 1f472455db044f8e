// Pairs and triples of letters repeat in prose, under any substitution.
import { maxBy } from '../../../arrays';
import { cached } from '../../../cached';
import { isSymbol, OPEN } from '../../language/alphabet';
import { substitute } from '../../message/message';
import type { InPlace, OrderScore } from '../stacks/in-place';
import { SCORED } from '../stacks/ordering';
import { evidenceIn } from './evidence';
import { BITS, MOST_REPEATS, repeatGains } from '../stacks/repeats';
import { columnBeam, type ColumnScorer, type Grid } from '../transposition/search/column-beam';
import { completed, openKey } from './partial-key';
import { letterBeam, ngramsOf } from './search/letter-beam';

const CONCENTRATION = { pair: 20, triple: 30 };
/** One table holds the counts of all pairs, and then those of triples by a hash. */
const [PAIRS, TRIPLES] = [1 << (2 * BITS), 1 << 12];
const MOST_ROWS = 60;
const BEAM_A_COLUMN = 14;
const GUESS = { letters: 300, beam: 30 };

const gainsOf = cached((text: Uint8Array) => ({
  pair: repeatGains(text, CONCENTRATION.pair),
  triple: repeatGains(text, CONCENTRATION.triple),
}));

const pairSlot = (ngram: number): number => ngram & (PAIRS - 1);
const tripleSlot = (ngram: number): number => PAIRS + (Math.imul(ngram << 17, 40_503) >>> 20);

function orderScore(ciphertext: Uint8Array): OrderScore {
  const { pair, triple } = gainsOf(ciphertext);
  const counts = new Uint8Array(PAIRS + TRIPLES);
  return (symbols) => {
    counts.fill(0);
    let [score, ngram] = [0, (symbols[0] << BITS) | symbols[1]];
    for (let at = 2; at < symbols.length; at++) {
      ngram = (ngram << BITS) | symbols[at];
      score += pair[(symbols[at] << 6) | (counts[pairSlot(ngram)]++ & MOST_REPEATS)];
      score += triple[(symbols[at] << 6) | (counts[tripleSlot(ngram)]++ & MOST_REPEATS)];
    }
    return score;
  };
}

interface Rows {
  /** The last symbols of each row. */
  ngrams: Int32Array;
  counts: Uint8Array;
}

function columnScorer(ciphertext: Uint8Array, { width, rowStep }: Grid): ColumnScorer<Rows> {
  const { pair, triple } = gainsOf(ciphertext);
  /** Adds the column's pairs and triples to the counts, or takes them away, and gives what they gain. */
  function count(
    { ngrams, counts }: Rows,
    column: number,
    top: number,
    rows: number,
    step: number,
  ): number {
    let gain = 0;
    for (let row = 0, at = top; row < rows && column > 0; row++, at += rowStep) {
      const symbol = ciphertext[at];
      const ngram = (ngrams[row] << BITS) | symbol;
      gain += pair[(symbol << 6) | (counts[pairSlot(ngram)] & MOST_REPEATS)];
      counts[pairSlot(ngram)] += step;
      if (column < 2) continue;
      gain += triple[(symbol << 6) | (counts[tripleSlot(ngram)] & MOST_REPEATS)];
      counts[tripleSlot(ngram)] += step;
    }
    return gain;
  }
  return {
    mostRows: Math.min(MOST_ROWS, Math.floor(SCORED / width)),
    start: { ngrams: new Int32Array(MOST_ROWS), counts: new Uint8Array(PAIRS + TRIPLES) },
    gain(state, column, top, rows): number {
      if (column > 2) return count(state, column, top, rows, 0);
      // Until there are earlier columns to repeat, a column's repeats of itself are all there is to go by.
      const gain = count(state, column, top, rows, 1);
      count(state, column, top, rows, -1);
      return gain;
    },
    extend({ ngrams, counts }, column, top, rows): Rows {
      const state = { ngrams: ngrams.slice(), counts: counts.slice() };
      count(state, column, top, rows, 1);
      for (let row = 0; row < rows; row++)
        state.ngrams[row] = (ngrams[row] << BITS) | ciphertext[top + row * rowStep];
      return state;
    },
  };
}

export const inPlace: InPlace = {
  blindTest: { periods: () => [1], orderScore },
  evidence: evidenceIn,
  columnOrders: (ciphertext, grid, _period, _language, effort) =>
    columnBeam(grid, columnScorer(ciphertext, grid), BEAM_A_COLUMN * grid.width * effort),
  guessKey(letters, _period, { letterNgrams, alphabet }) {
    const sample = letters.subarray(0, GUESS.letters).filter(isSymbol);
    // Repeats cannot tell an order from its mirror image, so the letters may run either way.
    const guesses = [sample, sample.toReversed()].map((text) => {
      const beam = letterBeam(
        ngramsOf(text, letterNgrams, OPEN),
        letterNgrams,
        openKey(alphabet),
        GUESS.beam,
      );
      return { key: completed(beam.key(0)), score: beam.scores[0] };
    });
    return maxBy(guesses, ({ score }) => score).key;
  },
  decipher: (key, letters) => substitute(letters, key),
  commutes: true,
};
