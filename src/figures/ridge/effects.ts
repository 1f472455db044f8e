import { lossOf } from '../../core/model/fit/losses';
import { extent, range, type Extent } from '../../core/arrays';
import { contributionsOf } from '../../core/model/shape/contributions';
import type { Vector } from '../../core/vectors';
import type { CsvRows } from '../../core/text/csv';
import type { Fit } from '../../core/model/validation/fit';
import { pen, type Pen } from '../../ui/pens';
import { padded, type Axis } from '../../ui/plot/axis';
import { termLabels } from './term-labels';

/**
 * A term's coefficient times its standard deviation, or the standard deviation of all that an addition's
 * terms contribute. In the response's units, entries of any size compare.
 */
export interface Effect {
  /** Its place among the coefficients. For an addition, that of its first term. */
  term: number;
  name: string;
  isAddition: boolean;
  at(coefficients: Vector): number;
  /** Along the path. */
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
  const contributions = contributionsOf(fit);
  const added = new Set(contributions.flatMap(({ terms }) => terms));
  const all: Effect[] = [
    ...range(fit.terms.length + 1)
      .slice(fit.penalizeIntercept ? 0 : 1)
      .filter((term) => !added.has(term))
      .map((term) => {
        const scale = term === 0 ? 1 : fit.scaling.deviations[term];
        const at = (coefficients: Vector): number => scale * coefficients[term];
        return { term, name: labels[term], isAddition: false, at };
      }),
    ...contributions.map(({ name, terms, deviation }) => ({
      term: terms[0],
      name,
      isAddition: true,
      at: deviation,
    })),
  ].map((entry) => ({ ...entry, values: path.map(({ coefficients }) => entry.at(coefficients)) }));
  const [low, high] = extent([0, ...all.flatMap(({ values }) => extent(values.slice(from)))]);
  const [least, most] = extent([0, ...all.flatMap(({ values }) => extent(values))]);
  const room = high - low;
  const label = added.size > 0 ? 'Effect' : 'Coefficient × SD';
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
