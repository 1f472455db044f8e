import type { Design } from '../../terms/design';
import { zeros } from './matrix';

export type Rows = Pick<Design, 'response' | 'responseMean' | 'predictors' | 'terms'>;

/** Rows are worked through in blocks that fit the processor's cache. */
export const BLOCK_ROWS = 256;

/** A column for the intercept, one for each term, and one for the response less its mean. */
export const emptyBlock = (design: Design): Float64Array[] =>
  Array.from({ length: design.terms.length + 2 }, () => new Float64Array(BLOCK_ROWS));

/** Writes the rows from `start` in the working basis, and returns how many there were. */
export function fillBlock(design: Rows, start: number, block: Float64Array[]): number {
  const { response, responseMean } = design;
  const rows = Math.min(BLOCK_ROWS, response.length - start);
  if (rows < BLOCK_ROWS) block.forEach((column) => column.fill(0));
  block[0].fill(1, 0, rows);
  let term = 1;
  for (const { values, degree, center, scale } of design.predictors) {
    const first = block[term++];
    // The scale is a power of two, so its inverse is exact.
    const inverse = 1 / scale;
    for (let i = 0; i < rows; i++) first[i] = (values[start + i] - center) * inverse;
    for (let power = 2; power <= degree; power++, term++) {
      const [lower, column] = [block[term - 1], block[term]];
      for (let i = 0; i < rows; i++) column[i] = lower[i] * first[i];
    }
  }
  const last = block[term];
  for (let i = 0; i < rows; i++) last[i] = response[start + i] - responseMean;
  return rows;
}

/** Column j holds the data's own term j as a sum of working terms: x = center + scale × u. */
export function termsInBasis({ terms, predictors }: Design): Float64Array[] {
  const columns = zeros(terms.length + 1, terms.length + 1);
  columns[0][0] = 1;
  let before = 0;
  for (const { degree, center, scale } of predictors) {
    let polynomial = [1];
    for (let power = 1; power <= degree; power++) {
      const lower = polynomial;
      polynomial = [...lower, 0].map((value, i) => center * value + scale * (lower[i - 1] ?? 0));
      polynomial.forEach((value, i) => (columns[before + power][i && before + i] = value));
    }
    before += degree;
  }
  return columns;
}

/** How far rounding in the data can move each working column, relative to its size. */
export const roundingLevels = ({ predictors }: Design): number[] => [
  Number.EPSILON,
  ...predictors.flatMap(({ degree, center, scale }) =>
    Array.from(
      { length: degree },
      (_, k) => Number.EPSILON * (k + 1) * (1 + Math.abs(center) / scale),
    ),
  ),
];
