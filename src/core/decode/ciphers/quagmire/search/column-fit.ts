import { countEach, range } from '../../../../arrays';
import { letterFitsOf } from '../../keyed/letter-fits';
import { SIZE } from '../../periodic/tableau';
import { CIPHER, PLAIN } from '../alphabets';

// Each letter's fit is rounded to a level, so that one integer can add up the totals of three shifts.
const TOP_LEVEL = 10;
const BITS = 10;
const MASK = (1 << BITS) - 1;
const MOST_ROWS = Math.floor(MASK / TOP_LEVEL);

export interface ColumnFit {
  /** ln of how much likelier the plain letters are than even ones, under a key's alphabets and the best shift for each column. */
  of(key: Uint8Array): number;
}

/** Judges alphabets by the columns' letter counts alone, in a few microseconds. */
export function columnFit(
  letters: Uint8Array,
  period: number,
  letterShares: readonly number[],
): ColumnFit {
  const fits = letterFitsOf(letterShares).slice(0, SIZE);
  const lowest = Math.min(...fits);
  const step = (Math.max(...fits) - lowest) / TOP_LEVEL || 1;
  const levels = Int32Array.from(fits, (fit) => Math.round((fit - lowest) / step));
  const weighed = letters.subarray(0, MOST_ROWS * period);
  const columns = range(period).map((column) => [
    ...countEach(weighed.filter((_, at) => at % period === column)),
  ]);
  const symbols = Int32Array.from(columns.flat(), ([symbol]) => symbol);
  const counts = Int32Array.from(columns.flat(), ([, count]) => count);
  const lengths = Int32Array.from(columns, ({ length }) => length);
  const places = new Int32Array(SIZE);
  /** The levels of three places of the plain alphabet from each one on, twice round. */
  const packed = new Int32Array(2 * SIZE);

  function of(key: Uint8Array): number {
    let three = levels[key[PLAIN]] | (levels[key[PLAIN + 1]] << BITS);
    for (let place = SIZE - 1; place >= 0; place--) {
      three = ((three << BITS) | levels[key[PLAIN + place]]) & ((1 << (3 * BITS)) - 1);
      packed[place] = packed[place + SIZE] = three;
      places[key[CIPHER + place]] = place;
    }
    let total = 0;
    for (let column = 0, first = 0; column < period; first += lengths[column++]) {
      const end = first + lengths[column];
      let best = 0;
      for (let shift = 0; shift < SIZE; shift += 9) {
        let a = 0;
        let b = 0;
        let c = 0;
        for (let i = first; i < end; i++) {
          const at = places[symbols[i]] + shift;
          a = (a + Math.imul(counts[i], packed[at])) | 0;
          b = (b + Math.imul(counts[i], packed[at + 3])) | 0;
          c = (c + Math.imul(counts[i], packed[at + 6])) | 0;
        }
        best = greater(best, greater(greatestIn(a), greater(greatestIn(b), greatestIn(c))));
      }
      total += best;
    }
    return step * total + lowest * weighed.length;
  }
  return { of };
}

/** With no branch, which would be mispredicted half of the time. */
const greater = (a: number, b: number): number => a - ((a - b) & ((a - b) >> 31));

const greatestIn = (three: number): number =>
  greater(three & MASK, greater((three >> BITS) & MASK, three >> (2 * BITS)));

/**
 * Judges the cipher alphabet alone. Whatever the plain alphabet, the other columns are the first one slid along
 * it, as if the text were of type III in a language with the first column's letter frequencies.
 */
export function fitToFirstColumn(letters: Uint8Array, period: number): ColumnFit {
  const first = letters.filter((_, at) => at % period === 0);
  const counts = countEach(first);
  const shares = range(SIZE).map(
    (letter) => ((counts.get(letter) ?? 0) + 1) / (first.length + SIZE),
  );
  return columnFit(letters, period, shares);
}
