import { lossOf } from '../../core/model/fit/losses';
import { extent, range, type Extent } from '../../core/arrays';
import type { CsvRows } from '../../core/text/csv';
import type { Fit } from '../../core/model/validation/fit';
import { pen, type Pen } from '../../ui/pens';
import { padded, type Axis } from '../../ui/plot/axis';
import { termLabels } from './term-labels';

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

/** Paths that reach so many times further than those near the best λ get a logarithmic axis. */
const WIDE = 8;

/** The largest first, the range that matters near the best λ, and an axis that holds every path whole. */
export function effectsOf(fit: Fit): { effects: Effect[]; domain: Extent; axis: Axis } {
  const { path, best } = fit;
  const from = path.findIndex(({ lambda }) => lambda >= path[best].lambda / BELOW_BEST);
  const size = ({ values }: Effect): number => Math.max(...values.slice(from).map(Math.abs));
  const labels = termLabels(fit);
  const all = range(fit.terms.length + 1)
    .slice(fit.penalizeIntercept ? 0 : 1)
    .map((term): Effect => {
      const scale = term === 0 ? 1 : fit.scaling.deviations[term];
      return {
        term,
        name: labels[term],
        scale,
        values: path.map(({ coefficients }) => scale * coefficients[term]),
      };
    });
  const [low, high] = extent([0, ...all.flatMap(({ values }) => extent(values.slice(from)))]);
  const [least, most] = extent([0, ...all.flatMap(({ values }) => extent(values))]);
  const room = high - low;
  const label = 'Coefficient × SD';
  const isWide = room > 0 && most - least > WIDE * room;
  return {
    axis: isWide
      ? { label, domain: [1.5 * least, 1.5 * most], linearWithin: room / 10 }
      : { label, domain: padded([least, most]) },
    effects: all
      .toSorted((a, b) => size(b) - size(a))
      .map((effect, i) => ({ ...effect, pen: i < MOST_LABELLED ? pen(i) : undefined })),
    domain: [Math.max(least, low - room / 2), Math.min(most, high + room / 2)],
  };
}

export const pathCsv = (fit: Fit): CsvRows => [
  [
    'lambda',
    `${fit.folds.length > 0 ? 'cross_validated' : 'leave_one_out'}_${lossOf(fit).error.column}`,
    'intercept',
    ...fit.terms,
    `training_${lossOf(fit).error.column}`,
  ],
  ...fit.path.map(({ lambda, error, coefficients, training }) => [
    lambda,
    error,
    ...coefficients,
    training,
  ]),
];
