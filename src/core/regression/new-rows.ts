import type { CsvRows } from '../csv';
import { InputError } from '../input-error';
import type { Progress } from '../progress';
import type { Cells } from '../table/cells/cells';
import { checkUnambiguous } from '../table/columns/column';
import { parseDate } from '../table/columns/date';
import { parseNumber } from '../table/columns/number';
import { findHeading } from '../table/find/heading';
import type { TableFormat } from '../table/format';
import { NOTE, readTable } from '../table/read-table';
import { findColumn } from '../table/roles';
import type { Decomposed } from './decompose/decompose';
import type { Predictor } from './design';
import { encodeRow, inputsOf, type Input } from './encoding/new-row';
import { inOwnUnits, type Outcome } from './encoding/response';
import { predictAt } from './predict';
import type { Solution } from './solve';

export interface Model {
  decomposed: Decomposed & { outcome: Outcome };
  predictors: Predictor[];
  solution: Solution;
}

export interface Prediction {
  /** Null where the row lacks something, which `notes` then names. */
  value: number | null;
  notes: string[];
  /** Whether a gap or an unknown category was filled in. */
  isFilled?: boolean;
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
  const { row, notes, isFilled } = encodeRow(predictors, inputs, read);
  if (!row) return { value: null, notes };
  const value = inOwnUnits(decomposed.outcome, predictAt(decomposed, solution, row)[0]);
  return Number.isFinite(value)
    ? { value, notes, isFilled }
    : { value: null, notes: [...notes, 'the prediction is too large'] };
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
    ['Values filled in for', noted.filter(({ isFilled }) => isFilled)],
    ['An extrapolation for', noted.filter(({ value, isFilled }) => value !== null && !isFilled)],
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
