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
function* gradientAt(design: Design, working: WideVector): Progress<number[]> {
  const { response, predictors } = design;
  const terms = working.high.length;
  const gradient = new WideVector(terms);
  const row = new WideVector(terms);
  const residual = new WideVector(1);
  const addRow = (i: number): void => {
    let term = 1;
    for (const { values, degree, center, scale } of predictors) {
      const first = term++;
      const difference = values[i] - center;
      row.set(first, difference / scale, sumError(values[i], -center, difference) / scale);
      for (; term < first + degree; term++) {
        row.set(term, 0, 0);
        row.addProduct(term, row, term - 1, row, first);
      }
    }
    residual.set(0, -response[i], 0);
    for (term = 0; term < terms; term++) residual.addProduct(0, row, term, working, term);
    for (term = 0; term < terms; term++) gradient.addProduct(term, row, term, residual, 0);
  };
  row.set(0, 1, 0);
  for (let i = 0; i < response.length; i++) {
    addRow(i);
    if (i % ROWS_PER_PAUSE === 0) yield i / response.length;
  }
  return gradient.rounded();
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
