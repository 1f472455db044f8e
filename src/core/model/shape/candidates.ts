import { sum } from '../../arrays';
import type { Progress } from '../../progress';
import type { Addition } from '../terms/addition';
import { factorTerms, MOST_TERMS, termCount } from '../terms/encoding/additions';
import { sourcesIn, type Predictor } from '../terms/predictor';

/** Beyond so many pairs of columns, only the likeliest are tried. */
const MOST_PAIRS = 120;

const isUsable = (straight: Predictor[], addition: Addition): boolean => {
  const count = termCount(straight, addition);
  return count > 0 && count <= MOST_TERMS;
};

/** What the last of the additions opens: either factor of a product may bend, and a curve may depend on an earlier curve's column. */
export function curvedProducts(straight: Predictor[], taken: Addition[]): Addition[] {
  const last = taken[taken.length - 1];
  const curves = taken.slice(0, -1).filter(({ length }) => length === 1);
  const pairs = last.length === 2 ? [last] : curves.map((curve) => [...curve, ...last]);
  return pairs
    .flatMap((pair) => [pair, pair.toReversed()])
    .map(([first, second]) => [{ column: first.column, isCurved: true }, { column: second.column }])
    .filter((addition) => isUsable(straight, addition));
}

/** For each block, the sum of the products a × b, and of their squares. */
function momentsOf(a: Float64Array, b: Float64Array, blocks: number[][]): Float64Array {
  const moments = new Float64Array(2 * blocks.length);
  for (let block = 0, row = 0; block < blocks.length; block++) {
    let total = 0, squares = 0; // prettier-ignore
    for (const end = row + blocks[block].length; row < end; row++) {
      const product = a[row] * b[row];
      total += product;
      squares += product * product;
    }
    moments[2 * block] = total;
    moments[2 * block + 1] = squares;
  }
  return moments;
}

/**
 * The curves and products to try on any list of blocks. Pairs are ranked by a score test of their product
 * against the residuals of those blocks alone, so that held-out rows have no say.
 */
export function* candidatesOf(
  straight: Predictor[],
  residuals: Float64Array,
  blocks: number[][],
): Progress<(train: number[]) => Addition[]> {
  const factors = sourcesIn(straight).map(({ column }) => ({ column }));
  const curves = factors
    .map((factor) => [{ ...factor, isCurved: true }])
    .filter((curve) => isUsable(straight, curve));
  const rows = Int32Array.from(blocks.flat());
  const columns = factors.map((factor) =>
    factorTerms(straight, factor).map(({ values, center, scale }) =>
      Float64Array.from(rows, (row) => (values[row] - center) / scale),
    ),
  );
  const pairs: { addition: Addition; moments: Float64Array[] }[] = [];
  for (const [i, own] of columns.entries()) {
    const weighted = own.map((column) => column.map((value, at) => value * residuals[rows[at]]));
    columns.forEach((other, j) => {
      const count = own.length * other.length;
      if (j <= i || count === 0 || count > MOST_TERMS) return;
      const moments = weighted.flatMap((a) => other.map((b) => momentsOf(a, b, blocks)));
      pairs.push({ addition: [factors[i], factors[j]], moments });
    });
    yield 1 - (1 - i / columns.length) ** 2;
  }
  return (train) => {
    const statistic = (moments: Float64Array): number =>
      sum(train.map((block) => moments[2 * block])) ** 2 /
      (sum(train.map((block) => moments[2 * block + 1])) || 1);
    const ranked = pairs
      .map(({ addition, moments }) => ({
        addition,
        score: sum(moments.map(statistic)) / Math.sqrt(moments.length) - Math.sqrt(moments.length),
      }))
      .sort((a, b) => b.score - a.score);
    return [...curves, ...ranked.slice(0, MOST_PAIRS).map(({ addition }) => addition)];
  };
}
