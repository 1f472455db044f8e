// In the right order, the letters under each letter of the key have the language's frequencies, shifted.
import { maxBy, range } from '../../../arrays';
import { cached } from '../../../cached';
import type { Language } from '../../language/language';
import type { ScoredKey } from '../../search/anneal';
import { unevenness } from '../../message/chance';
import { MOST_WEIGHED } from '../keyed/evidence';
import { letterFitsOf } from '../keyed/letter-fits';
import type { BlindTest, InPlace, OrderScore } from '../stacks/in-place';
import { BITS, MOST_REPEATS, repeatGains } from '../stacks/repeats';
import type { Grid } from '../transposition/search/column-beam';
import { columnsOf, decipher, letterOf, SIZE, type Tableau } from './tableau';

const CONCENTRATION = 35;
/** For each letter. Two alphabets already leave the counts half as uneven as those of prose. */
const MOST_EVIDENCE = 0.15;
/** How even a short key leaves the letters' counts, and a long one. */
const PSEUDOCOUNTS = [3, 12];
const MOST_ROWS = 60;
const BEAM_A_COLUMN = 2;

const gainsOf = cached((text: Uint8Array) => repeatGains(text, CONCENTRATION));

/** By repeats alone, which is far quicker than weighing every shift. */
function orderScore(ciphertext: Uint8Array, period: number): OrderScore {
  const gains = gainsOf(ciphertext);
  const counts = new Uint8Array(period << BITS);
  // What any letter loses for the letters that came before it in its phase.
  const losses = Float32Array.from({ length: ciphertext.length / period + 1 }, (_, seen) =>
    Math.log1p(seen / CONCENTRATION),
  );
  return (letters) => {
    counts.fill(0);
    let score = 0;
    for (let phase = 0; phase < period; phase++)
      for (let at = phase, seen = 0; at < letters.length; at += period, seen++)
        score +=
          gains[(letters[at] << 6) | (counts[(phase << BITS) | letters[at]]++ & MOST_REPEATS)] -
          losses[seen];
    return score;
  };
}

const blindTest: BlindTest = { periods: (longest) => range(longest + 1).slice(2), orderScore };

/** At `phase * SIZE + shift`. Each letter is `step` places of the plaintext after the one before. */
function shiftFits(
  letters: Uint8Array,
  plainFits: Float32Array,
  period: number,
  step: number,
): Float32Array {
  const fits = new Float32Array(period * SIZE);
  letters.forEach((letter, i) => {
    const start = ((i * step) % period) * SIZE;
    for (let shift = 0; shift < SIZE; shift++)
      fits[start + shift] += plainFits[letter * SIZE + shift];
  });
  return fits;
}

interface Prefix {
  /** By rank. */
  columns: number[];
  /** Where the next column starts in the ciphertext. */
  top: number;
  fits: Float32Array;
  score: number;
}

export function inPlaceOf(tableau: Tableau): InPlace {
  const { plain, shifts } = tableau;
  const plainFitsOf = cached(({ letterShares }: Language): Float32Array => {
    const letterFits = letterFitsOf(letterShares);
    return Float32Array.from(plain, (letter) => letterFits[letter]);
  });

  /**
   * Beam search that gives each stretch of the ciphertext in turn its column. No neighbours are needed: a column
   * is known by its letters' phases.
   */
  function columnOrders(
    ciphertext: Uint8Array,
    grid: Grid,
    period: number,
    language: Language,
    effort: number,
  ): ScoredKey[] {
    const { width, longColumns, columnStep, rowStep } = grid;
    const rows = Math.min(MOST_ROWS, grid.rows);
    const known: Float32Array[] = [];
    /** As the first column. Any other has the same, turned by its place. */
    const fitsAt = (top: number): Float32Array =>
      (known[top] ??= shiftFits(
        new Uint8Array(rows).map((_, row) => ciphertext[top + row * rowStep]),
        plainFitsOf(language),
        period,
        width,
      ));
    /** Writes the fits with one more column, and gives the total of each phase's best, less what the key costs. */
    function extend({ fits, top }: Prefix, column: number, into: Float32Array): number {
      const own = fitsAt(top);
      let total = -period * Math.log(shifts);
      for (let phase = 0; phase < period; phase++) {
        const from = phase * SIZE;
        const to = ((phase + column) % period) * SIZE;
        let best = -Infinity;
        for (let shift = 0; shift < shifts; shift++)
          best = Math.max(best, (into[to + shift] = fits[to + shift] + own[from + shift]));
        total += best;
      }
      return total;
    }
    const scratch = new Float32Array(period * SIZE);
    let beam: Prefix[] = [{ columns: [], top: 0, fits: scratch.slice(), score: 0 }];
    for (let rank = 0; rank < width; rank++) {
      const offers: { parent: Prefix; column: number; score: number }[] = [];
      for (const parent of beam) {
        // Of the free columns that have one phase and one length, any will do.
        const tried = new Set<number>();
        for (let column = 0; column < width; column++) {
          const kind = 2 * (column % period) + Number(column < longColumns);
          if (parent.columns.includes(column) || tried.has(kind)) continue;
          tried.add(kind);
          offers.push({ parent, column, score: extend(parent, column, scratch) });
        }
      }
      beam = offers
        .sort((a, b) => b.score - a.score)
        .slice(0, BEAM_A_COLUMN * width * effort)
        .map(({ parent, column, score }) => {
          extend(parent, column, scratch);
          const top = parent.top + columnStep + Number(column < longColumns);
          return { columns: [...parent.columns, column], top, fits: scratch.slice(), score };
        });
    }
    return beam.map(({ columns, score }) => ({
      key: Uint8Array.from(columns, (_, column) => columns.indexOf(column)),
      score,
    }));
  }

  return {
    blindTest,
    evidence: (letters) =>
      Math.min(
        Math.max(
          ...PSEUDOCOUNTS.map((count) =>
            unevenness(letters.subarray(0, MOST_WEIGHED), SIZE, count),
          ),
        ),
        MOST_EVIDENCE * Math.min(MOST_WEIGHED, letters.length),
      ),
    columnOrders,
    guessKey(letters, period, language): Uint8Array {
      const fits = shiftFits(letters, plainFitsOf(language), period, 1);
      return Uint8Array.from(range(period), (phase) =>
        letterOf(
          tableau,
          maxBy(range(shifts), (shift) => fits[phase * SIZE + shift]),
        ),
      );
    },
    decipher: (key, letters) => decipher(columnsOf(tableau, letters, key.length), key),
    commutes: false,
  };
}
