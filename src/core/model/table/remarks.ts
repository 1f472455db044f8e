import { quote } from '../../input-error';
import type { Cells } from './cells/cells';
import { UNSAVED_ADVICE, type Column } from './columns/column';
import { usualUnit } from './columns/unit';
import type { Heading } from './find/heading';

const MOST_NAMED = 3;

/** Adds what a file knows of its columns beyond their cells. All its rows must have been read. */
export function describeColumns(
  columns: Column[],
  source: Cells,
  { names, left, firstLine }: Pick<Heading, 'names' | 'left' | 'firstLine'>,
): void {
  const rows = source.sample.filter(({ line }) => line >= firstLine);
  const places = new Map(names.map((name, i) => [name, left + i]));
  for (const column of columns) {
    const place = places.get(column.name) ?? -1;
    if (column.kind === 'number') column.unit ??= usualUnit(rows, place);
    if (source.unseen?.unsavedColumns.has(place)) column.hasUnsavedFormulas = true;
  }
}

function listed(columns: Column[]): string {
  const names = columns.slice(0, MOST_NAMED).map(({ name }) => quote(name));
  return names.join(', ') + (columns.length > MOST_NAMED ? ' and more' : '');
}

/** A sentence for each way in which what is read is not what a spreadsheet shows. */
export function remarksOn(columns: Column[], { unseen }: Cells): string[] {
  const hidden = unseen?.hiddenLines.size ?? 0;
  const unsaved = columns.filter(({ hasUnsavedFormulas }) => hasUnsavedFormulas);
  const times = columns.filter(({ unit }) => unit === 'days');
  return [
    hidden > 0 &&
      `The sheet has ${hidden.toLocaleString('en-US')} hidden or filtered ${hidden === 1 ? 'row, which is' : 'rows, which are'} read like the rest.`,
    unsaved.length > 0 &&
      `Formulas in ${listed(unsaved)} have no saved values, and count as missing: ${UNSAVED_ADVICE}.`,
    times.length > 0 && `Times in ${listed(times)} are counted in days, so 6:00 is 0.25.`,
    ...columns.flatMap(({ remark }) => remark ?? []),
  ].filter((remark) => remark !== false);
}
