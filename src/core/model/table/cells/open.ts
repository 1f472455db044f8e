import { checkFileSize } from '../../../limits';
import { script } from '../../../script';
import { detectEncoding } from '../../../text/detect-encoding';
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
  if (!isZip(bytes)) {
    const encoding = overrides.encoding ?? (await detectEncoding(bytes));
    return textCells(bytes, { ...overrides, encoding });
  }
  const { workbookCells } = await script(import('./workbook'));
  return workbookCells(bytes, overrides.sheet, column);
}
