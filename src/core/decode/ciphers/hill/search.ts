import { range } from '../../../arrays';
import { effortAt, shareFor } from '../../search/effort';
import type { SearchContext } from '../keyed/scheme';
import { inverse, matrixOf, multiply, type Matrix } from './matrix';
import { likeliestMatrices, matricesFrom, rowsPlacing, type RankedRow } from './rows';

/** For each unit of effort: how many matrices of the likeliest rows are tried, and the keys to hand on. */
const WORK = { matrices: 1_600, finalists: 4 };
/** How many of the rows that fit a crib at one place are put together. */
const CRIB_ROWS = 4;

/** Single letters cannot tell the order of the rows, so n-grams judge them together. */
export function* search(
  letters: Uint8Array,
  ranked: RankedRow[],
  { language: { letterNgrams }, depth, cribs }: SearchContext,
): Generator<Matrix[], void, void> {
  const share = shareFor(letters.length);
  const effort = effortAt(depth) * share;
  const plain = new Uint8Array(letters.length);

  const bestKeys = (inverses: RankedRow[][]): Matrix[] =>
    inverses
      .map((rows) => {
        const matrix = matrixOf(rows.map(({ row }) => row));
        multiply(matrix, letters, plain);
        return { matrix, logp: letterNgrams.runLogp(plain.length, (at) => plain[at]) };
      })
      .sort((a, b) => b.logp - a.logp)
      .slice(0, Math.ceil(WORK.finalists * effort))
      .map(({ matrix }) => inverse(matrix));

  yield bestKeys(likeliestMatrices(ranked, WORK.matrices * effort));

  const cribRows = Math.ceil(CRIB_ROWS * Math.sqrt(share));
  for (const crib of cribs) {
    const placed = range(Math.max(0, letters.length - crib.length + 1)).flatMap((start) =>
      matricesFrom(
        rowsPlacing(ranked, letters, crib, start).map((rows) => rows.slice(0, cribRows)),
      ),
    );
    yield bestKeys(placed);
  }
}
