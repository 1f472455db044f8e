// In the right order, the letters under each letter of the key have the language's frequencies, shifted.
import { maxBy, range } from '../../../arrays';
import { cached } from '../../../cached';
import type { Language } from '../../language/language';
import { letterFitsOf } from '../keyed/letter-fits';
import type { InPlace, OrderScore } from '../stacks/in-place';
import { BITS, MOST_REPEATS, repeatGains } from '../stacks/repeats';
import type { ColumnScorer, Grid } from '../transposition/column-beam';
import { columnsOf, decipher, letterOf, SIZE, type Tableau } from './tableau';

const CONCENTRATION = 35;
const MOST_ROWS = 60;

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

interface Phases {
  fits: Float32Array;
  /** Of each phase's best shift, all told. */
  score: number;
}

export function inPlaceOf(tableau: Tableau): InPlace {
  const { plain, shifts } = tableau;
  const plainFitsOf = cached(({ letterShares }: Language): Float32Array => {
    const letterFits = letterFitsOf(letterShares);
    return Float32Array.from(plain, (letter) => letterFits[letter]);
  });

  function columnScorer(
    ciphertext: Uint8Array,
    grid: Grid,
    period: number,
    language: Language,
  ): ColumnScorer<Phases> {
    const { width, rowStep } = grid;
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
    const sums = new Float32Array(period * SIZE);
    function gain({ fits, score }: Phases, column: number, top: number): number {
      const own = fitsAt(top);
      let total = -score;
      for (let phase = 0; phase < period; phase++) {
        const [from, to] = [phase * SIZE, ((phase + column) % period) * SIZE];
        let best = -Infinity;
        for (let shift = 0; shift < shifts; shift++) {
          const fit = (sums[to + shift] = fits[to + shift] + own[from + shift]);
          if (fit > best) best = fit;
        }
        total += best;
      }
      return total;
    }
    return {
      mostRows: rows,
      // The first gain then pays for the key.
      start: { fits: sums.slice(), score: period * Math.log(shifts) },
      gain,
      extend: (state, column, top) => ({
        score: state.score + gain(state, column, top),
        fits: sums.slice(),
      }),
    };
  }

  return {
    periods: (longest) => range(longest + 1).slice(2),
    orderScore,
    columnScorer,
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
    beamSize: 10,
    commutes: false,
  };
}
