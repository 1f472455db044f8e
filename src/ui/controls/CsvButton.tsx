import type { ReactNode } from 'react';
import type { CsvRows } from '../../core/text/csv';
import { fileNameFor, saveFile } from '../save-file';

export function CsvButton({ title, rows }: { title: string; rows(): CsvRows }): ReactNode {
  async function save(): Promise<void> {
    const wanted = rows();
    // Loaded on demand, to keep Papa Parse off the first page.
    const { toCsv } = await import('../../core/text/csv');
    saveFile(fileNameFor(title, 'csv'), new Blob([toCsv(wanted)], { type: 'text/csv' }));
  }
  return (
    <button className="quiet" aria-label={`Save as CSV: ${title}`} onClick={save}>
      CSV
    </button>
  );
}
