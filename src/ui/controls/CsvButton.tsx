import type { ReactNode } from 'react';
import { toCsv, type CsvRows } from '../../core/text/csv';
import { fileNameFor, saveFile } from '../save-file';

export function CsvButton({ title, rows }: { title: string; rows(): CsvRows }): ReactNode {
  function save(): void {
    saveFile(fileNameFor(title, 'csv'), new Blob([toCsv(rows())], { type: 'text/csv' }));
  }
  return (
    <button className="quiet" aria-label={`Save as CSV: ${title}`} onClick={save}>
      CSV
    </button>
  );
}
