import { letterFitsOf, logSumExp } from '../keyed/letter-fits';
import { isInvertible, KEY_LOGP, ROWS, SIZE, type Row } from './matrix';

/** A row of the key's inverse. It gives every second plain letter, whatever the other row is. */
export interface RankedRow {
  row: Row;
  /** ln of how much likelier those letters are than even ones. */
  fit: number;
}

/** The keys of worse rows add next to nothing to the evidence. */
const WEIGHED_ROWS = 24;

/** Every row, likeliest first. */
export function rankRows(letters: Uint8Array, letterShares: readonly number[]): RankedRow[] {
  const letterFits = letterFitsOf(letterShares);
  return ROWS.map((row) => {
    const [x, y] = row;
    let fit = 0;
    for (let at = 0; at < letters.length; at += 2)
      fit += letterFits[(x * letters[at] + y * letters[at + 1]) % SIZE];
    return { row, fit };
  }).sort((a, b) => b.fit - a.fit);
}

/** A key with no such row only substitutes or swaps letters, which other kinds of cipher explain. */
const mixesPair = ({ row }: RankedRow): boolean => !row.includes(0);

/** ln of the mean over keys of how much likelier the plain letters are than even ones. */
export function evidenceOf(ranked: RankedRow[]): number {
  const rows = ranked.slice(0, WEIGHED_ROWS);
  const fits = rows.flatMap((first) =>
    rows
      .filter((second) => isInvertible(first.row, second.row) && [first, second].some(mixesPair))
      .map((second) => first.fit + second.fit),
  );
  return KEY_LOGP + logSumExp(fits);
}

/** For each letter of a pair, the rows that would put a crib at `start`. */
export const rowsPlacing = (
  ranked: RankedRow[],
  letters: Uint8Array,
  crib: Uint8Array,
  start: number,
): RankedRow[][] =>
  [0, 1].map((half) =>
    ranked.filter(({ row }) => {
      for (let i = (start + half) % 2; i < crib.length; i += 2) {
        const at = start + i - half;
        if ((row[0] * letters[at] + row[1] * letters[at + 1]) % SIZE !== crib[i]) return false;
      }
      return true;
    }),
  );
