import { range } from '../../arrays';
import { csvLines } from '../../text/csv';
import { checkLimit, LIMITS } from '../../limits';
import { stage, type Progress } from '../../progress';
import type { Cells, Row } from '../table/cells/cells';
import type { Heading } from '../table/find/heading';
import type { TableFormat } from '../table/format';
import { TOTALS, whyUnreadable } from '../table/read-table';
import { readAlone, type RowModel, type Prediction } from './new-rows';
import { linesOfTotals, readNewTable, rowsInPlace, type Answers } from './read';
import { Tally } from './tally';

export interface Reading {
  /** Of the table that was fitted. */
  format: TableFormat;
  answers: Answers;
}

export interface PredictedTable {
  /** One for each row, blank ones too. NaN where there is no prediction. */
  values: number[];
  remarks: string[];
  answers: Answers;
  /** The table as it was written, then notes if any row has one, then the predictions and their intervals. It is made a stretch at a time. */
  csv(): Generator<string, void, void>;
}

const writtenAt = ({ cells, written }: Row, column: number): string =>
  written?.[column] ?? cells[column] ?? '';

/** The header's own cell wherever a column's name is only that cell, tidied or numbered. */
function writtenNames({ sample }: Cells, { names, left, firstLine, unnamed }: Heading): string[] {
  const above = sample.filter(({ line }) => line < firstLine);
  const own = names.map((name, i) => {
    const spellings = [name, name.replace(/ \(\d+\)$/, '')];
    const row = above.findLast(({ cells }) =>
      spellings.includes(cells[left + i]?.replace(/\s+/g, ' ').normalize()),
    );
    return row ? writtenAt(row, left + i) : unnamed.includes(i) ? '' : name;
  });
  return [...range(left).map(() => ''), ...own];
}

export function* predictTable(
  source: Cells,
  model: RowModel,
  { format, answers: given }: Reading,
): Progress<PredictedTable> {
  const { heading, columns, answers, remarks } = yield* stage(
    readNewTable(source, model.inputs, format, given),
    0,
    0.3,
  );

  const totals = yield* stage(linesOfTotals(source, heading, format), 0.3, 0.3);

  function predict({ cells, written, line }: Row): Prediction {
    if (totals.has(line)) return { value: null, notes: [TOTALS] };
    const { left, names } = heading;
    const fault = whyUnreadable(cells.slice(left), names.length, source.layout);
    if (fault) return { value: null, notes: [fault] };
    return model.predict((input) => {
      const { place = -1, spelling = {} } = columns.get(input) ?? {};
      const cell = cells[place] ?? '';
      return { cell, value: readAlone(input, cell, spelling), written: written?.[place] };
    });
  }

  const values: number[] = [];
  const notes: string[] = [];
  // Rows that say the same share one string.
  const distinct = new Map<string, string>();
  const tally = new Tally();
  const names = writtenNames(source, heading);
  let width = names.length;
  for (const { rows, share } of rowsInPlace(source, heading)) {
    for (const row of rows) {
      const prediction = row.cells.length > 0 ? predict(row) : undefined;
      if (prediction) tally.add(row.line, prediction);
      const note = prediction?.notes.join('; ') ?? '';
      if (note && !distinct.has(note)) distinct.set(note, note);
      values.push(prediction?.value ?? NaN);
      notes.push(distinct.get(note) ?? '');
      width = Math.max(width, row.cells.findLastIndex(Boolean) + 1);
    }
    checkLimit('The table', tally.rows, LIMITS.tableRows, 'rows');
    yield 0.3 + 0.7 * share;
  }

  const hasNotes = distinct.size > 0;
  const all = range(width);
  function* csv(): Generator<string, void, void> {
    const added = [...(hasNotes ? ['note'] : []), ...model.headings];
    yield csvLines([[...all.map((column) => names[column] ?? ''), ...added]]);
    let at = 0;
    for (const { rows } of rowsInPlace(source, heading)) {
      const lines = rows.map((row) => {
        const line: (string | number)[] = all.map((column) => writtenAt(row, column));
        if (hasNotes) line.push(notes[at]);
        const value = values[at++];
        line.push(value, ...model.beside(value));
        return line;
      });
      if (lines.length > 0) yield csvLines(lines);
    }
  }
  return { values, answers, remarks: [...remarks, ...tally.sentences()], csv };
}
