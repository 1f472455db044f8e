import { range, sum } from '../../../arrays';
import { letterFitsOf, logSumExp } from '../keyed/letter-fits';
import { isInvertible, keyLogpOf, MODULUS, possibleRows, type Row } from './matrix';

/** A row of the key's inverse. It gives one plain letter of each group, whatever the other rows are. */
export interface RankedRow {
  row: Row;
  /** ln of how much likelier those letters are than even ones. */
  fit: number;
}

const MOST_RANKED = 600;
/** The keys of worse rows add next to nothing to the evidence. */
const WEIGHED_KEYS = 576;

function fitsOf(rows: Row[], letters: Uint8Array, letterFits: number[]): Float64Array {
  const size = rows[0].length;
  const groups = letters.length / size;
  // Rows in order mostly differ in their last number alone, so the sums before it are kept.
  const partial = new Uint8Array(groups);
  const lastTerms = range(MODULUS).map((factor) =>
    partial.map((_, group) => (factor * letters[group * size + size - 1]) % MODULUS),
  );
  const twice = Float64Array.from([...letterFits.slice(0, MODULUS), ...letterFits]);
  const fits = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    if (index === 0 || row[size - 2] !== rows[index - 1][size - 2])
      for (let group = 0; group < groups; group++) {
        let total = 0;
        for (let i = 0; i < size - 1; i++) total += row[i] * letters[group * size + i];
        partial[group] = total % MODULUS;
      }
    const terms = lastTerms[row[size - 1]];
    let fit = 0;
    for (let group = 0; group < groups; group++) fit += twice[partial[group] + terms[group]];
    fits[index] = fit;
  });
  return fits;
}

/** The likeliest rows, in order. */
export function rankRows(
  letters: Uint8Array,
  size: number,
  letterShares: readonly number[],
): RankedRow[] {
  const rows = possibleRows(size);
  const fits = fitsOf(rows, letters, letterFitsOf(letterShares));
  const floor = fits.toSorted().at(-MOST_RANKED) ?? -Infinity;
  const ranked: RankedRow[] = [];
  fits.forEach((fit, index) => fit >= floor && ranked.push({ row: rows[index], fit }));
  return ranked.sort((a, b) => b.fit - a.fit).slice(0, MOST_RANKED);
}

/** Every invertible matrix that takes each of its rows from the choices for that row. */
export const matricesFrom = (choices: RankedRow[][]): RankedRow[][] =>
  choices
    .reduce<RankedRow[][]>(
      (begun, rows) => begun.flatMap((above) => rows.map((row) => [...above, row])),
      [[]],
    )
    .filter((rows) => isInvertible(rows.map(({ row }) => row)));

/** Those that the likeliest rows make, out of about `count` ways to put them together. */
export function likeliestMatrices(ranked: RankedRow[], count: number): RankedRow[][] {
  const size = ranked[0].row.length;
  const likeliest = ranked.slice(0, count ** (1 / size));
  return matricesFrom(range(size).map(() => likeliest));
}

/** A key with no such row only substitutes or moves letters, which other kinds of cipher explain. */
const mixesLetters = ({ row }: RankedRow): boolean => row.filter(Boolean).length > 1;

/** ln of the mean over keys of how much likelier the plain letters are than even ones. */
export function evidenceOf(ranked: RankedRow[]): number {
  const size = ranked[0].row.length;
  const fits = likeliestMatrices(ranked, WEIGHED_KEYS)
    .filter((rows) => rows.some(mixesLetters))
    .map((rows) => sum(rows.map(({ fit }) => fit)));
  // If the likeliest rows make no key, one of the least likely stands for those that do.
  const fit = fits.length > 0 ? logSumExp(fits) : size * ranked[ranked.length - 1].fit;
  return keyLogpOf(size) + fit;
}

/** For each letter of a group, the rows that would put a crib at `start`. */
export function rowsPlacing(
  ranked: RankedRow[],
  letters: Uint8Array,
  crib: Uint8Array,
  start: number,
): RankedRow[][] {
  const size = ranked[0].row.length;
  return range(size).map((place) => {
    const under = range(crib.length).filter((i) => (start + i) % size === place);
    const gives = (row: Row, i: number): boolean =>
      row.reduce((total, factor, j) => total + factor * letters[start + i - place + j], 0) %
        MODULUS ===
      crib[i];
    return ranked.filter(({ row }) => under.every((i) => gives(row, i)));
  });
}
