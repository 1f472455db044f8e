import { range } from '../../../arrays';
import type { Period } from './periods';
import { SIZE } from './tableau';

/** A crib at one place under one period, which settles some letters of the key. */
export interface Placement {
  period: Period;
  /** For each column, a bit for each shift that it may have. */
  allowed: Int32Array;
  evidence: number;
}

/** Nothing if the crib would need two shifts in one column, or one that the tableau lacks. */
function placementAt(period: Period, crib: Uint8Array, start: number): Placement | undefined {
  const { tableau, rows, fits, columnFits } = period;
  const allowed = new Int32Array(period.period).fill(-1);
  let { evidence } = period;
  for (let i = 0; i < crib.length; i++) {
    const column = (start + i) % period.period;
    const shift = tableau.plain.indexOf(crib[i], rows[start + i]) - rows[start + i];
    if (shift < 0 || shift >= tableau.shifts || !(allowed[column] & (1 << shift))) return undefined;
    if (i < period.period)
      evidence += fits[column * SIZE + shift] - columnFits[column] - Math.log(tableau.shifts);
    allowed[column] = 1 << shift;
  }
  return { period, allowed, evidence };
}

/** Every way to place a crib at one of `starts`, or else anywhere, likeliest first. */
export function placementsOf(periods: Period[], crib: Uint8Array, starts?: number[]): Placement[] {
  const places = starts ?? range(Math.max(0, periods[0].rows.length - crib.length + 1));
  return periods
    .flatMap((period) => places.flatMap((start) => placementAt(period, crib, start) ?? []))
    .sort((a, b) => b.evidence - a.evidence);
}
