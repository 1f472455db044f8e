import type { Extent } from '../arrays';
import type { CsvRows } from '../csv';
import { InputError, quote } from '../input-error';
import type { Progress } from '../progress';
import type { Cells } from '../table/cells/cells';
import { checkUnambiguous, type Column } from '../table/columns/column';
import { parseDate } from '../table/columns/date';
import { categoryKey } from '../table/columns/kinds';
import { isMissing, isMissingText, parseNumber } from '../table/columns/number';
import { findHeading } from '../table/find/heading';
import type { TableFormat } from '../table/format';
import { NOTE, readTable } from '../table/read-table';
import { findColumn } from '../table/roles';
import type { Decomposed } from './decompose/decompose';
import type { Predictor } from './design';
import { predictAt } from './predict';
import type { Solution } from './solve';

export interface Model {
  decomposed: Decomposed;
  predictors: Predictor[];
  solution: Solution;
}

/** A column that the model needs. A category has `levels`, its baseline first. */
export interface Input {
  name: string;
  kind: Column['kind'];
  range: Extent;
  mean: number;
  levels?: string[];
}

export interface Prediction {
  /** Null where the row lacks something, which `notes` then names. */
  value: number | null;
  notes: string[];
}

export function inputsOf(predictors: Predictor[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const { source, range, center } of predictors) {
    const { column: name, kind, level, baseline = '' } = source;
    const levels =
      level === undefined ? undefined : [...(inputs.get(name)?.levels ?? [baseline]), level];
    inputs.set(name, { name, kind, range, mean: center, levels });
  }
  return [...inputs.values()];
}

function levelOf(levels: string[], cell: string): string | undefined {
  const key = categoryKey(String(parseNumber(cell)?.value ?? cell));
  return levels.includes(cell) ? cell : levels.find((level) => categoryKey(level) === key);
}

/** A cell by itself, with no column around it to settle a doubt. */
export function readAlone({ kind }: Input, cell: string, { dates, decimal }: TableFormat): number {
  if (kind === 'date') {
    const { dayFirst = NaN, monthFirst = NaN } = parseDate(cell) ?? {};
    if (dates) return dates === 'day-first' ? dayFirst : monthFirst;
    return Number.isNaN(dayFirst)
      ? monthFirst
      : Number.isNaN(monthFirst) || dayFirst === monthFirst
        ? dayFirst
        : NaN;
  }
  const { value = NaN, form } = parseNumber(cell) ?? {};
  return form === `unsure-${decimal ?? 'point'}` ? value / 1000 : value;
}

/** `read` gives an input's cell, and its number or date. */
export function predictRow(
  { decomposed, predictors, solution }: Model,
  inputs: Input[],
  read: (input: Input) => { cell: string; value: number },
): Prediction {
  const [faults, cautions]: string[][] = [[], []];
  const known = new Map<string, number | string>();
  for (const input of inputs) {
    const { name, kind, levels, range } = input;
    const { cell, value } = read(input);
    const found = levels ? levelOf(levels, cell) : Number.isNaN(value) ? undefined : value;
    if (found !== undefined) known.set(name, found);
    else if (levels ? cell === '' || isMissingText(cell) : isMissing(cell))
      faults.push(`${name} is missing`);
    else
      faults.push(
        `${name} is ${quote(cell)}, ${levels ? 'which the fit never saw' : `not a ${kind === 'date' ? 'date' : 'number'}`}`,
      );
    if (!levels && (value < range[0] || value > range[1]))
      cautions.push(`${name} is outside the fitted range`);
  }
  if (faults.length > 0) return { value: null, notes: faults };
  const row = predictors.map((predictor) => {
    const { column, level } = predictor.source;
    return {
      ...predictor,
      values: Float64Array.of(
        Number(level === undefined ? known.get(column) : known.get(column) === level),
      ),
    };
  });
  const [value] = predictAt(decomposed, solution, row);
  return Number.isFinite(value)
    ? { value, notes: cautions }
    : { value: null, notes: [...cautions, 'the prediction is too large'] };
}

export interface PredictedTable {
  /** The table as it was written, with a column of notes if any row has one, and then the predictions. */
  rows: CsvRows;
  predictions: (Prediction & { line: number })[];
}

/** `format` is the first table's, which settles what this one leaves in doubt. */
export function* predictTable(
  model: Model,
  response: string,
  source: Cells,
  format: TableFormat,
): Progress<PredictedTable> {
  const { decimal, dates } = format;
  const table = yield* readTable(source, {
    decimal,
    dates,
    keepsTotals: true,
    header: format.header || undefined,
  });
  const { names, left, firstLine } = findHeading(source, format.header || undefined);
  const inputs = inputsOf(model.predictors);
  const columns = new Map(inputs.map((input) => [input, findColumn(table, input.name)]));
  for (const [{ levels }, column] of columns) if (!levels) checkUnambiguous(column);
  const places = new Map([...columns].map(([input, { name }]) => [input, names.indexOf(name)]));

  const written: string[][] = [];
  const predictions: PredictedTable['predictions'] = [];
  for (const { rows, share } of source.chunks()) {
    for (const { cells: all, line } of rows) {
      const row = predictions.length;
      if (line < firstLine || line !== table.lines[row]) continue;
      const cells = all.slice(left);
      // A last row with only its name filled in is a row that lacks its values, and no note.
      const unread = table.unread.get(row) === NOTE ? undefined : table.unread.get(row);
      const read = (input: Input): { cell: string; value: number } => {
        const [column, cell] = [columns.get(input), cells[places.get(input) ?? -1] ?? ''];
        return {
          cell,
          value: column?.kind === input.kind ? column.values[row] : readAlone(input, cell, format),
        };
      };
      predictions.push({
        line,
        ...(unread ? { value: null, notes: [unread] } : predictRow(model, inputs, read)),
      });
      written.push(names.map((_, i) => cells[i] ?? ''));
    }
    yield share;
  }
  if (predictions.length === 0) throw new InputError('The table has no rows to predict.');
  const hasNotes = predictions.some(({ notes }) => notes.length > 0);
  const added = (note: string, value: string | number): (string | number)[] =>
    hasNotes ? [note, value] : [value];
  return {
    predictions,
    rows: [
      [...names, ...added('note', `predicted ${response}`)],
      ...predictions.map(({ value, notes }, row) => [
        ...written[row],
        ...added(notes.join('; '), value ?? ''),
      ]),
    ],
  };
}

/** A sentence for the rows that have no prediction, and one for those that should be doubted. */
export function remarksOn(predictions: PredictedTable['predictions']): string[] {
  const noted = predictions.filter(({ notes }) => notes.length > 0);
  const groups = [
    ['No prediction for', noted.filter(({ value }) => value === null)],
    ['An extrapolation for', noted.filter(({ value }) => value !== null)],
  ] as const;
  return groups.flatMap(([what, rows]) => {
    const listed = rows.slice(0, 3).map(({ line, notes }) => `line ${line}: ${notes[0]}`);
    return rows.length > 0
      ? [
          `${what} ${rows.length} of ${predictions.length} rows (${listed.join('; ')}${rows.length > 3 ? '; …' : ''}).`,
        ]
      : [];
  });
}
