import { extent, range, type Extent } from '../../core/arrays';
import type { CsvRows } from '../../core/csv';
import type { Fit } from '../../core/regression/fit';
import { methodOf } from '../../core/regression/penalties/methods';
import { pen, type Pen } from '../../ui/pens';

/** A term's coefficient times its standard deviation, along the path. In the response's units, terms of any size compare. */
export interface Effect {
  term: number;
  name: string;
  scale: number;
  values: number[];
  /** Only the largest have one. */
  pen?: Pen;
}

const MOST_LABELLED = 6;
/** Far below the best λ, an overfitted model's coefficients would dwarf all else. */
const BELOW_BEST = 30;

/** The largest first, and the range that is worth drawing. */
export function effectsOf(fit: Fit): { effects: Effect[]; domain: Extent } {
  const { path, best } = fit;
  const from = path.findIndex(({ lambda }) => lambda >= path[best].lambda / BELOW_BEST);
  const size = ({ values }: Effect): number => Math.max(...values.slice(from).map(Math.abs));
  const all = range(fit.terms.length + 1)
    .slice(fit.penalizeIntercept ? 0 : 1)
    .map((term): Effect => {
      const scale = term === 0 ? 1 : fit.scaling.deviations[term];
      return {
        term,
        name: fit.terms[term - 1] ?? 'Intercept',
        scale,
        values: path.map(({ coefficients }) => scale * coefficients[term]),
      };
    });
  const [low, high] = extent([0, ...all.flatMap(({ values }) => extent(values.slice(from)))]);
  const [least, most] = extent([0, ...all.flatMap(({ values }) => extent(values))]);
  const room = high - low;
  return {
    effects: all
      .toSorted((a, b) => size(b) - size(a))
      .map((effect, i) => ({ ...effect, pen: i < MOST_LABELLED ? pen(i) : undefined })),
    domain: [Math.max(least, low - room / 2), Math.min(most, high + room / 2)],
  };
}

export const pathCsv = (fit: Fit): CsvRows => [
  ['lambda', methodOf(fit).holdsOut.column, 'intercept', ...fit.terms, 'training_mse'],
  ...fit.path.map(({ lambda, error, coefficients, training }) => [
    lambda,
    error,
    ...coefficients,
    training,
  ]),
];
