// Partial dependence, with partial residuals that are adjusted to the line they belong to (Breheny and Burchett, 2017).
import { commonestFirst, maxBy, quantile, range, spreadIndices, sum } from '../../arrays';
import { lossOf } from '../fit/losses';
import { evaluate, predictAt, predictSample, type Values } from '../fit/predict';
import type { Solution } from '../fit/solution';
import { inWorkingBasis } from '../fit/working-basis';
import { sourcesIn, type Predictor } from '../terms/predictor';
import { encode, sourcesOf, type Source } from '../terms/term';
import { evenSample, type Fit } from '../validation/fit';

const MOST = { columns: 6, levels: 6, lines: 4, rows: 1_500 };
/** So many points are spread evenly, and as many again where the rows are. */
const GRID_POINTS = 40;
const PARTNER_QUANTILES = { low: 0.1, middle: 0.5, high: 0.9 };

type Value = number | string;

/** One column's effect: the prediction as it varies, with the other columns averaged out. */
export interface ColumnEffect {
  source: Source;
  /** As it is fitted, such as "log(price)". */
  name: string;
  /** For a category, the values that are drawn. `x` then counts them. */
  levels?: string[];
  x: number[];
  /** The column that it interacts with most. Each line holds that at one value. */
  partner?: string;
  lines: { name?: string; value?: Value; along: Values[] }[];
  /** Rows of the sample, each with the line that is nearest to its partner's value. */
  points: { row: number; x: number; line: number }[];
}

const columnsIn = ({ term }: Predictor): string[] => sourcesOf(term).map(({ column }) => column);

/** The variance of what some of the predictors add to the prediction. */
function varianceFrom(fit: Fit, working: number[], isIn: (one: Predictor) => boolean): number {
  const { predictors, response } = fit.sample;
  const isTaken = [true, ...predictors.flatMap((one) => range(one.degree).map(() => isIn(one)))];
  const own = working.filter((_, term) => isTaken[term]);
  const values = evaluate(predictors.filter(isIn), own, response.length);
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2)) / values.length;
}

interface Sampled {
  source: Source;
  name: string;
  /** As they are fitted. NaN in a row that is marked as a gap. */
  values: Value[];
}

function sampled({ sample }: Fit, source: Source): Sampled {
  const own = sample.predictors.filter(
    ({ term }) => term.kind !== 'product' && term.source.column === source.column,
  );
  const { levels, column } = source;
  const rows = range(sample.response.length);
  if (levels) {
    const levelAt = (row: number): string => levels[1 + own.findIndex((one) => one.values[row])];
    return { source, name: column, values: rows.map(levelAt) };
  }
  const [{ name, values }] = own;
  const gaps = own.find(({ term }) => term.kind === 'gap')?.values;
  return { source, name, values: rows.map((row) => (gaps?.[row] ? NaN : values[row])) };
}

function commonestLevels({ source, values }: Sampled, most: number): string[] | undefined {
  const common = commonestFirst(values).slice(0, most);
  return source.levels?.filter((level) => common.includes(level));
}

const sortedNumbers = ({ values }: Sampled): Float64Array =>
  Float64Array.from(values, Number)
    .filter((value) => !Number.isNaN(value))
    .sort();

function gridOf(column: Sampled): number[] {
  const sorted = sortedNumbers(column);
  const ends = [sorted[0], sorted[sorted.length - 1]];
  const even = range(GRID_POINTS).map((i) => quantile(ends, i / GRID_POINTS));
  const dense = spreadIndices(sorted.length, GRID_POINTS).map((i) => sorted[i]);
  return [...new Set([...even, ...dense])].sort((a, b) => a - b);
}

/** The values at which a partner is held. A number such as 0 or 1 is held at its own. */
function heldValues(partner: Sampled): { name: string; value: Value }[] {
  const levels = commonestLevels(partner, MOST.lines);
  if (levels) return levels.map((level) => ({ name: level, value: level }));
  const sorted = sortedNumbers(partner);
  const distinct = [...new Set(sorted)];
  if (distinct.length === 2)
    return distinct.map((value, i) => ({ name: i ? 'high' : 'low', value }));
  const held = Object.entries(PARTNER_QUANTILES).map(([name, share]) => ({
    name,
    value: quantile(sorted, share),
  }));
  return held.filter(({ value }, i) => value !== held[i - 1]?.value);
}

/** −1 for a gap, and for a category that is not held. */
function nearest(held: Value[], value: Value): number {
  if (typeof value === 'string' || Number.isNaN(value)) return held.indexOf(value);
  return maxBy(range(held.length), (i) => -Math.abs(Number(held[i]) - value));
}

function effectOf(fit: Fit, own: Sampled, partner: Sampled | undefined): ColumnEffect {
  const { source, name } = own;
  const levels = commonestLevels(own, MOST.levels);
  const x = levels ? range(levels.length) : gridOf(own);
  const held = partner && heldValues(partner);
  const lineAt = (value?: Value): Values[] =>
    fit.sample.predictors.map((predictor) => {
      const { term, center } = predictor;
      const valueAt = (at: Value): number => {
        const cells = new Map([
          [partner?.source.column, value],
          [source.column, at],
        ]);
        const isGiven = columnsIn(predictor).some((column) => cells.has(column));
        return isGiven ? (encode(term, (one) => ({ value: cells.get(one) })) ?? center) : center;
      };
      return { ...predictor, values: (levels ?? x).map(valueAt) };
    });
  const values = held?.map(({ value }) => value) ?? [];
  const points = evenSample(own.values.length, MOST.rows).map((row) => ({
    row,
    x: levels ? levels.indexOf(String(own.values[row])) : Number(own.values[row]),
    line: partner ? nearest(values, partner.values[row]) : 0,
  }));
  return {
    source,
    name,
    levels,
    x,
    partner: partner?.source.column,
    lines: held?.map((one) => ({ ...one, along: lineAt(one.value) })) ?? [{ along: lineAt() }],
    points: points.filter((point) => point.line >= 0 && point.x >= x[0]),
  };
}

/** The columns that move the prediction most under this solution, the strongest first. */
export function strongestEffects(fit: Fit, { coefficients }: Solution): ColumnEffect[] {
  const { predictors } = fit.sample;
  const working = inWorkingBasis(predictors, coefficients);
  const sources = sourcesIn(predictors);
  const columns = new Map(predictors.map((one) => [one, columnsIn(one)]));
  const strength = (...some: Source[]): number =>
    varianceFrom(fit, working, (one) =>
      some.every(({ column }) => columns.get(one)?.includes(column)),
    );
  return sources
    .map((source) => ({ source, variance: strength(source) }))
    .sort((a, b) => b.variance - a.variance)
    .slice(0, MOST.columns)
    .map(({ source }) => {
      const partners = sourcesIn(
        predictors.filter((one) => columnsIn(one).includes(source.column)),
      ).filter(({ column }) => column !== source.column);
      const partner = partners[0] && maxBy(partners, (other) => strength(source, other));
      return effectOf(fit, sampled(fit, source), partner && sampled(fit, partner));
    });
}

/** Each line's height at each `x`, on the scale that is fitted. */
export const effectLines = (fit: Fit, solution: Solution, effect: ColumnEffect): Float64Array[] =>
  effect.lines.map(({ along }) => predictAt(fit, solution, along));

/** The signed root of each sampled row's deviance. Under the squared loss that is actual − predicted. */
export function devianceResiduals(fit: Fit, solution: Solution): Float64Array {
  const { response } = fit.sample;
  const { ofRow } = lossOf(fit);
  return predictSample(fit, solution).map((predicted, row) =>
    fit.outcome.isLogOdds
      ? (2 * response[row] - 1) * Math.sqrt(2 * ofRow(response[row], predicted))
      : response[row] - predicted,
  );
}

/** For each point, the height of its line there plus its row's residual. */
export function partialResiduals(
  { x: grid, points }: ColumnEffect,
  lines: Float64Array[],
  residuals: Float64Array,
): number[] {
  return points.map(({ row, x, line }) => {
    const above = grid.findIndex((at) => at >= x);
    const below = Math.max(0, above - 1);
    const share = above === below ? 0 : (x - grid[below]) / (grid[above] - grid[below]);
    return (1 - share) * lines[line][below] + share * lines[line][above] + residuals[row];
  });
}
