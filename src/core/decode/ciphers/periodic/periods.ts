import { range, sum } from '../../../arrays';
import { letterFitsOf, logSumExp } from '../keyed/letter-fits';
import { periodLogp } from './prior';
import { columnsOf, SIZE, type Columns, type Tableau } from './tableau';

/** What the frequencies of single letters say of one period. */
export interface Period extends Columns {
  /** At `column * SIZE + shift`: ln of how much likelier those plain letters are than even ones. */
  fits: Float64Array;
  /** The same for each column, with its shift unknown. */
  columnFits: number[];
  /** The same for the whole text, with the period's prior. */
  evidence: number;
}

function periodOf(columns: Columns, plainFits: Float64Array, isChosen: boolean): Period {
  const { tableau, period, rows } = columns;
  const { shifts } = tableau;
  const fits = new Float64Array(period * SIZE);
  for (let column = 0, start = 0; column < period; column++, start += SIZE) {
    for (let at = column; at < rows.length; at += period) {
      const row = rows[at];
      for (let shift = 0; shift < shifts; shift++) fits[start + shift] += plainFits[row + shift];
    }
  }
  const columnFits = range(period).map(
    (column) => logSumExp(fits.subarray(column * SIZE, column * SIZE + shifts)) - Math.log(shifts),
  );
  let fit = sum(columnFits);
  if (!tableau.isAutokey && !isChosen) {
    // One shift throughout is a simple substitution, so those keys are no evidence for this cipher.
    const constant = new Float64Array(shifts).fill(-period * Math.log(shifts));
    for (let start = 0; start < fits.length; start += SIZE)
      for (let shift = 0; shift < shifts; shift++) constant[shift] += fits[start + shift];
    const share = Math.exp(logSumExp(constant) - fit);
    fit += share > 1 - 1e-9 ? -Infinity : Math.log1p(-share);
  }
  return { ...columns, fits, columnFits, evidence: fit + periodLogp(period) };
}

function plainFitsOf({ plain }: Tableau, letterShares: readonly number[]): Float64Array {
  const letterFits = letterFitsOf(letterShares);
  return new Float64Array(plain).map((letter) => letterFits[letter] ?? 0);
}

/** One period that is taken as given, so that any key counts. */
export const givenPeriod = (columns: Columns, letterShares: readonly number[]): Period =>
  periodOf(columns, plainFitsOf(columns.tableau, letterShares), true);

/** The periods up to the longest, likeliest first. */
export function periodsOf(
  tableau: Tableau,
  letters: Uint8Array,
  letterShares: readonly number[],
  { longest, isChosen }: { longest: number; isChosen: boolean },
): Period[] {
  const plainFits = plainFitsOf(tableau, letterShares);
  return range(longest + 1)
    .slice(tableau.isAutokey || isChosen ? 1 : 2)
    .map((period) => periodOf(columnsOf(tableau, letters, period), plainFits, isChosen))
    .sort((a, b) => b.evidence - a.evidence || a.period - b.period);
}
