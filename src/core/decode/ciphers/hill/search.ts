import { range } from '../../../arrays';
import { effortAt, shareFor } from '../../search/effort';
import type { SearchContext } from '../keyed/scheme';
import { inverse, isInvertible, matrixOf, multiply, type Matrix } from './matrix';
import { rowsPlacing, type RankedRow } from './rows';

/** For each unit of effort: how many pairs of the likeliest rows are tried, and the keys to hand on. */
const WORK = { pairs: 1_600, finalists: 4 };
/** How many of the rows that fit a crib at one place are paired. */
const CRIB_ROWS = 4;

/** Single letters cannot tell a first row from a second, so n-grams judge the rows in pairs. */
export function* search(
  letters: Uint8Array,
  ranked: RankedRow[],
  { language: { letterNgrams }, depth, cribs }: SearchContext,
): Generator<Matrix[], void, void> {
  const share = shareFor(letters.length);
  const effort = effortAt(depth) * share;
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
      .slice(0, Math.ceil(WORK.finalists * effort))
      .map(({ matrix }) => inverse(matrix));

  const likeliest = ranked.slice(0, Math.sqrt(WORK.pairs * effort));
  yield bestKeys(inversesFrom(likeliest, likeliest));

  const cribRows = Math.ceil(CRIB_ROWS * Math.sqrt(share));
  for (const crib of cribs) {
    const placed = range(Math.max(0, letters.length - crib.length + 1)).flatMap((start) => {
      const [firsts, seconds] = rowsPlacing(ranked, letters, crib, start);
      return inversesFrom(firsts.slice(0, cribRows), seconds.slice(0, cribRows));
    });
    yield bestKeys(placed);
  }
}
