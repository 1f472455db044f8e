import { checkFileSize } from '../../../limits';
import type { TableFormat } from '../format';
import type { Cells } from './cells';
import { textCells } from './text';

const isZip = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';

/** A workbook is known by its bytes. Of its sheets, one that names `column` is preferred. */
export async function openCells(
  bytes: Uint8Array,
  overrides: TableFormat,
  column?: string,
): Promise<Cells> {
  checkFileSize(bytes.length);
  if (!isZip(bytes)) return textCells(bytes, overrides);
  const { workbookCells } = await import('./workbook');
  return workbookCells(bytes, overrides.sheet, column);
}
