import { range } from '../../../arrays';
import type { Period } from './periods';
import { letterPlaces, SIZE } from './tableau';

/** A crib at one place under one period, which settles some letters of the key. */
export interface Placement {
  period: Period;
  /** For each column, a bit for each shift that it may have. */
  allowed: Int32Array;
  evidence: number;
}

/** Undefined if the crib would need two shifts in one column, or one that the tableau lacks. */
function placementAt(period: Period, crib: Uint8Array, places: number[]): Placement | undefined {
  const { tableau, rows, fits, columnFits } = period;
  const allowed = new Int32Array(period.period).fill(-1);
  let { evidence } = period;
  for (let i = 0; i < crib.length; i++) {
    const column = places[i] % period.period;
    const shift = tableau.plain.indexOf(crib[i], rows[places[i]]) - rows[places[i]];
    if (shift < 0 || shift >= tableau.shifts || !(allowed[column] & (1 << shift))) return undefined;
    if (allowed[column] === -1)
      evidence += fits[column * SIZE + shift] - columnFits[column] - Math.log(tableau.shifts);
    allowed[column] = 1 << shift;
  }
  return { period, allowed, evidence };
}

/** Every way to place a crib at one of `starts`, or else anywhere, likeliest first. */
export function placementsOf(periods: Period[], crib: Uint8Array, starts?: number[]): Placement[] {
  const all = letterPlaces(periods[0].rows);
  const stretches = (starts ?? range(Math.max(0, all.length - crib.length + 1))).map((start) =>
    all.slice(start, start + crib.length),
  );
  return periods
    .flatMap((period) => stretches.flatMap((places) => placementAt(period, crib, places) ?? []))
    .sort((a, b) => b.evidence - a.evidence);
}
