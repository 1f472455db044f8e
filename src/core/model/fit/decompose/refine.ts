import { extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Design } from '../../terms/design';
import { sumError, WideVector } from './double-double';
import { backSubstitute, forwardSubstitute } from './qr';
import type { Reduction } from './rank';

/** The correction squares the condition number, so past this it would do harm. */
const WORST_CONDITION = 1e7;
/** A large table whose terms stand well apart has its digits already, and the pass is slow. */
const NEEDLESS = { rows: 20_000, condition: 30 };
const ROWS_PER_PAUSE = 1_024;

/** Zᵀ(Zγ − y) in the working basis, with no rounding that matters. */
function* gradientAt(design: Design, working: WideVector): Progress<Float64Array> {
  const { response, predictors } = design;
  const terms = working.high.length;
  const [gradient, row, offsets] = [terms, terms, terms].map((size) => new WideVector(size));
  const [intercept, residual] = [new WideVector(1), new WideVector(1)];
  intercept.set(0, working.high[0], working.low[0]);
  // An indicator is left uncentred, so that its zeros can be passed over. Its offset goes to the intercept.
  let next = 1;
  const columns = predictors.map(({ values, degree, center, scale, range }) => {
    const first = (next += degree) - degree;
    if (degree > 1 || range[0] !== 0) return { values, degree, center, scale, first };
    offsets.set(first, -center / scale, 0);
    intercept.addProduct(0, offsets, first, working, first);
    return { values, degree, center: 0, scale, first };
  });
  const filled = new Int32Array(terms);
  const addRow = (i: number): void => {
    let count = 0;
    for (let j = 0; j < columns.length; j++) {
      const difference = columns[j].values[i] - columns[j].center;
      if (difference === 0) continue;
      const { values, degree, center, scale, first } = columns[j];
      row.set(first, difference / scale, sumError(values[i], -center, difference) / scale);
      filled[count++] = first;
      for (let term = first + 1; term < first + degree; term++) {
        row.set(term, 0, 0);
        row.addProduct(term, row, term - 1, row, first);
        filled[count++] = term;
      }
    }
    residual.set(0, -response[i], 0);
    residual.addProduct(0, row, 0, intercept, 0);
    for (let k = 0; k < count; k++) residual.addProduct(0, row, filled[k], working, filled[k]);
    gradient.addProduct(0, row, 0, residual, 0);
    for (let k = 0; k < count; k++) gradient.addProduct(filled[k], row, filled[k], residual, 0);
  };
  row.set(0, 1, 0);
  for (let i = 0; i < response.length; i++) {
    addRow(i);
    if (i % ROWS_PER_PAUSE === 0) yield i / response.length;
  }
  for (let term = 1; term < terms; term++) gradient.addProduct(term, offsets, term, gradient, 0);
  return Float64Array.from(gradient.rounded());
}

/** Expands each polynomial in (x − center) / scale into powers of x, by Horner's rule. */
function inOwnUnits({ predictors }: Design, working: WideVector): number[] {
  const own = new WideVector(working.high.length);
  own.set(0, working.high[0], working.low[0]);
  const shift = new WideVector(1);
  let before = 0;
  for (const { degree, center, scale } of predictors) {
    const at = (power: number): number => power && before + power;
    for (let power = 1; power <= degree; power++) {
      own.set(
        at(power),
        working.high[at(power)] / scale ** power,
        working.low[at(power)] / scale ** power,
      );
    }
    shift.set(0, -center, 0);
    for (let done = 0; done < degree; done++) {
      for (let power = degree - 1; power >= done; power--) {
        own.addProduct(at(power), own, at(power + 1), shift, 0);
      }
    }
    before += degree;
  }
  return own.rounded();
}

/** Least squares for independent terms, with one step of iterative refinement in double-double. */
export function* leastSquares(
  design: Design,
  { triangle, projection }: Reduction,
): Progress<number[]> {
  const working = new WideVector(triangle.length);
  working.high.set(backSubstitute(triangle, projection));
  const intercept = working.high[0] + design.responseMean;
  working.set(0, intercept, sumError(working.high[0], design.responseMean, intercept));
  const [smallest, largest] = extent(triangle.map((column, j) => Math.abs(column[j])));
  const isNeedless =
    design.response.length > NEEDLESS.rows && largest / smallest < NEEDLESS.condition;
  if (!isNeedless && largest / smallest < WORST_CONDITION) {
    const gradient = yield* gradientAt(design, working);
    const correction = backSubstitute(triangle, forwardSubstitute(triangle, gradient));
    correction.forEach((value, term) => (working.low[term] -= value));
  }
  return inOwnUnits(design, working);
}
