import { range } from '../../../../arrays';
import { cached } from '../../../../cached';
import type { Design } from '../../../terms/design';
import type { Predictor } from '../../../terms/predictor';

/** With fewer, Householder's method takes no time to speak of. */
const FEWEST_INDICATORS = 32;
/** Each fold reads its rows anew, where triangles would be merged. */
const FOLDS = 10;

/** A column of [working terms, response], and its place among them. */
type Placed = Pick<Predictor, 'values' | 'center' | 'scale'> & { place: number; power: number };

/** A design's columns, as indicators that are mostly zero, and the rest. */
export interface Split {
  indicators: Placed[];
  /** The intercept is the first, and the response the last. */
  dense: Placed[];
  /** The indicators that are 1 in a row are `ones`, from `start[row]` up to `start[row + 1]`. */
  start: Int32Array;
  ones: Uint16Array;
}

/** The rows in which a predictor is 1, if it is 0 in the others and those are the most. */
export function onesOf({ values, degree, range: [low, high] }: Predictor): number[] | undefined {
  if (degree > 1 || low !== 0 || high !== 1) return undefined;
  const rows: number[] = [];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 0) continue;
    if (values[row] !== 1) return undefined;
    rows.push(row);
  }
  return 2 * rows.length <= values.length ? rows : undefined;
}

/** Undefined if treating the indicators apart would save no work. */
export const splitOf = cached((design: Design): Split | undefined => {
  const { predictors, response, responseMean, terms } = design;
  if (predictors.length < FEWEST_INDICATORS) return undefined;
  const indicators: Placed[] = [];
  const dense: Placed[] = [{ values: response, center: 0, scale: 1, place: 0, power: 0 }];
  const lists: number[][] = [];
  let place = 1;
  for (const predictor of predictors) {
    const { values, degree, center, scale } = predictor;
    const rows = onesOf(predictor);
    if (rows) lists.push(rows);
    for (const k of range(degree))
      (rows ? indicators : dense).push({ values, center, scale, place: place++, power: k + 1 });
  }
  dense.push({ values: response, center: responseMean, scale: 1, place, power: 1 });

  const start = new Int32Array(response.length + 1);
  for (const rows of lists) for (const row of rows) start[row + 1]++;
  for (let row = 0; row < response.length; row++) start[row + 1] += start[row];
  const perRow = start[response.length] / response.length;
  const work = FOLDS * (perRow ** 2 / 2 + dense.length * (dense.length + 4 * perRow));
  if (indicators.length < FEWEST_INDICATORS || work > terms.length ** 2) return undefined;

  const [ones, next] = [new Uint16Array(start[response.length]), start.slice()];
  lists.forEach((rows, indicator) => {
    for (const row of rows) ones[next[row]++] = indicator;
  });
  return { indicators, dense, start, ones };
});
