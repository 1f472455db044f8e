import { MISSING_LEVEL, nameOf, type Source, type Term } from '../term';
import { extent, quantile, sum, valuesAt } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import { checkLimit, LIMITS } from '../../../limits';
import { isCategorical, type Column } from '../../table/columns/column';
import type { Table } from '../../table/read-table';
import type { Predictor } from '../predictor';
import type { ModelChoice } from '../model-choice';
import { categoriesOf, inOrder, pool, rareCodes, type Categories } from './categories';
import { logarithms } from './convert';
import { marksIn } from './marks';
import type { Use } from './uses';

/** A column, converted for the use that was asked for, if one was. */
export interface Chosen {
  column: Column;
  use?: Use;
}

/** Gaps get a term of their own once they are this many, and this share of the rows. */
const MANY_GAPS = { rows: 5, share: 0.02 };

export const keptValues = ({ values }: Column, kept: Int32Array): Float64Array =>
  kept.length === values.length ? values : valuesAt(values, kept);

export function centering(
  values: Predictor['values'],
): Pick<Predictor, 'values' | 'range' | 'center' | 'scale'> {
  const [low, high] = extent(values);
  if (low === high) return { values, range: [low, high], center: low, scale: 1 };
  const center = sum(values) / values.length;
  const scale = 2 ** Math.ceil(Math.log2(Math.max(high - center, center - low)));
  return { values, range: [low, high], center, scale };
}

export const predictorOf = (
  term: Term,
  values: Predictor['values'],
  degree: number = 1,
): Predictor => ({ term, name: nameOf(term), degree, ...centering(values) });

/** One 0-or-1 column for each value but the baseline. */
function indicators(all: Categories, rare: Set<number>, base: Source, use?: Use): Predictor[] {
  const categories = pool(all, rare);
  const { levels, codes } = categories;
  const [baseline, ...others] = inOrder(categories, use === 'category');
  const subject = `${quote(base.column)}, with a column for each value,`;
  checkLimit(subject, others.length, LIMITS.predictors, 'predictors');
  const pooled = rare.size > 0 ? [...rare].map((code) => levels[code]) : undefined;
  const gaps = all.counts[levels.indexOf(MISSING_LEVEL)];
  const source = {
    ...base,
    levels: [baseline, ...others].map((code) => levels[code]),
    pooled,
    gaps,
  };
  return others.map((code) =>
    predictorOf(
      { kind: 'level', source, level: levels[code] },
      new Uint8Array(codes.length).map((_, i) => Number(codes[i] === code)),
    ),
  );
}

function median(name: string, values: Float64Array): number {
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length > 0) return quantile(known.toSorted(), 0.5);
  throw new InputError(`${quote(name)} is missing in every row that has a response.`);
}

/** A column of numbers with its gaps filled, and the term that would mark them. */
function numeric(
  raw: Float64Array,
  base: Source,
  degree: number,
  lineOf: (index: number) => number,
): { predictor: Predictor; marker?: Predictor } {
  const { column: name, isLog, fillsGaps } = base;
  const gaps = fillsGaps ? raw.reduce((count, value) => count + Number(Number.isNaN(value)), 0) : 0;
  const fill = fillsGaps ? median(name, raw) : undefined;
  const source = { ...base, fill, gaps };
  const scaled = isLog ? logarithms(name, raw, lineOf) : raw;
  const filler = isLog ? Math.log(fill ?? NaN) : (fill ?? NaN);
  const values = gaps > 0 ? scaled.map((value) => (Number.isNaN(value) ? filler : value)) : scaled;
  const predictor = predictorOf({ kind: 'number', source }, values, degree);
  if (gaps < Math.max(MANY_GAPS.rows, MANY_GAPS.share * raw.length)) return { predictor };
  const isGap = new Uint8Array(raw.length).map((_, i) => Number(Number.isNaN(raw[i])));
  return { predictor, marker: predictorOf({ kind: 'gap', source }, isGap) };
}

/** The predictors that the columns give, in their order. Markers and categories share what room the limits leave. */
export function encodePredictors(
  table: Table,
  chosen: Chosen[],
  kept: Int32Array,
  { degree, missing, na = [], pool: pools }: ModelChoice,
): Predictor[] {
  const sourceOf = ({ column, use }: Chosen): Source => ({
    column: column.name,
    kind: column.kind,
    unit: column.unit,
    isLog: use === 'log',
    fillsGaps: missing === 'fill',
    marks: marksIn(table, column, na),
  });
  const lineOf = (index: number): number => table.lines[kept[index]];
  const texts = chosen.filter(({ column }) => isCategorical(column));
  const numbers = chosen
    .filter(({ column }) => !isCategorical(column))
    .map((one) => ({
      one,
      ...numeric(keptValues(one.column, kept), sourceOf(one), degree, lineOf),
    }));
  const room = Math.min(LIMITS.predictors - numbers.length, LIMITS.terms - numbers.length * degree);
  const markers = numbers
    .flatMap(({ marker }) => marker ?? [])
    .toSorted((a, b) => b.center - a.center)
    .slice(0, Math.max(0, texts.length > 0 ? Math.min(room / 2, room - texts.length) : room));
  const made = new Map<Chosen, Predictor[]>();
  for (const { one, predictor, marker } of numbers)
    made.set(one, marker && markers.includes(marker) ? [predictor, marker] : [predictor]);

  const categories = texts.map(({ column }) => categoriesOf(column, kept));
  const rare = pools ? rareCodes(categories, room - markers.length) : [];
  texts.forEach((one, i) =>
    made.set(one, indicators(categories[i], rare[i] ?? new Set(), sourceOf(one), one.use)),
  );
  return chosen.flatMap((one) => made.get(one) ?? []);
}
