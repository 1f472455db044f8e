import { range } from '../../../arrays';
import type { SearchContext } from '../keyed/scheme';
import { inverse, isInvertible, matrixOf, multiply, type Matrix } from './matrix';
import { rowsPlacing, type RankedRow } from './rows';

/** At each depth: how many of the likeliest rows are paired, and the keys to hand on. */
const EFFORTS = [
  { rows: 30, finalists: 3 },
  { rows: 80, finalists: 12 },
  { rows: 160, finalists: 30 },
  { rows: 320, finalists: 60 },
];
/** Those efforts are for a text of so many letters. A longer one leaves less in doubt, and gets less. */
const SHORT_TEXT = 50;
/** How many of the rows that fit a crib at one place are paired. */
const CRIB_ROWS = 4;

/** Single letters cannot tell a first row from a second, so n-grams judge the rows in pairs. */
export function* search(
  letters: Uint8Array,
  ranked: RankedRow[],
  { language: { letterNgrams }, depth, cribs }: SearchContext,
): Generator<Matrix[], void, void> {
  const scaled = (amount: number): number =>
    Math.ceil(amount * Math.min(1, Math.sqrt(SHORT_TEXT / letters.length)));
  const { rows, finalists } = EFFORTS[depth];
  const plain = new Uint8Array(letters.length);

  const inversesFrom = (firsts: RankedRow[], seconds: RankedRow[]): Matrix[] =>
    firsts.flatMap(({ row: first }) =>
      seconds.filter(({ row }) => isInvertible(first, row)).map(({ row }) => matrixOf(first, row)),
    );
  const bestKeys = (inverses: Matrix[]): Matrix[] =>
    inverses
      .map((matrix) => {
        multiply(matrix, letters, plain);
        return { matrix, logp: letterNgrams.runLogp(plain.length, (at) => plain[at]) };
      })
      .sort((a, b) => b.logp - a.logp)
      .slice(0, scaled(finalists))
      .map(({ matrix }) => inverse(matrix));

  const likeliest = ranked.slice(0, scaled(rows));
  yield bestKeys(inversesFrom(likeliest, likeliest));

  for (const crib of cribs) {
    const placed = range(Math.max(0, letters.length - crib.length + 1)).flatMap((start) => {
      const [firsts, seconds] = rowsPlacing(ranked, letters, crib, start);
      return inversesFrom(firsts.slice(0, scaled(CRIB_ROWS)), seconds.slice(0, scaled(CRIB_ROWS)));
    });
    yield bestKeys(placed);
  }
}
