import { InputError } from '../../../../input-error';
import { isTrue, unescaped, unzipped } from './archive';
import { shownByBuiltIn, shownByCode, type Shown } from './number-format';
import { relationshipsOf, visitPart } from './package';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What a workbook's sheets share. */
export interface Book {
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style. */
  shown: Shown[];
  /** Whether dates count from 1904, as on early Macs. */
  isFrom1904: boolean;
}

const USUAL_PATH = 'xl/workbook.xml';

function refusal(archive: Uint8Array): InputError {
  const type = new TextDecoder().decode(unzipped(archive, 'mimetype'));
  if (type.includes('opendocument'))
    return new InputError('The file is an OpenDocument one (.ods): save it as .xlsx or CSV.');
  return new InputError(
    'The file is a zip archive or a document, and no .xlsx workbook: save the table as .xlsx or CSV.',
  );
}

function readStyles(archive: Uint8Array, path: string | undefined): Shown[] {
  const shown: Shown[] = [];
  const ownFormats = new Map<number, Shown>();
  let section = '';
  visitPart(archive, path, {
    open(tag, attributes) {
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) section = tag;
      if (section === 'numFmts' && tag === 'numFmt') ownFormats.set(id, shownByCode(formatCode));
      if (section === 'cellXfs' && tag === 'xf')
        shown.push(ownFormats.get(id) ?? shownByBuiltIn(id));
    },
  });
  return shown;
}

function readStrings(archive: Uint8Array, path: string | undefined): string[] {
  const strings: string[] = [];
  // Japanese cells carry their pronunciation beside their text.
  let [isText, isPronunciation] = [false, false];
  visitPart(archive, path, {
    open(tag) {
      if (tag === 'si') strings.push('');
      isPronunciation ||= tag === 'rPh';
      isText = tag === 't' && !isPronunciation;
    },
    text(text) {
      if (isText) strings[strings.length - 1] += text;
    },
    close(tag) {
      isText = false;
      isPronunciation &&= tag !== 'rPh';
    },
  });
  return strings.map(unescaped);
}

export function readBook(archive: Uint8Array): Book {
  const main =
    relationshipsOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.path ?? USUAL_PATH;
  if (main.endsWith('.bin'))
    throw new InputError('The file is a binary workbook (.xlsb): save it as .xlsx or CSV.');
  const paths = new Map<string | undefined, string>(
    relationshipsOf(archive, main).map(({ id, kind, path }) => [
      kind === 'worksheet' ? id : kind,
      path,
    ]),
  );

  const sheets: Sheet[] = [];
  let isFrom1904 = false;
  visitPart(archive, main, {
    open(tag, attributes) {
      const { name = '', id, state = 'visible', date1904 } = attributes();
      const path = tag === 'sheet' && paths.get(id);
      if (path) sheets.push({ name: unescaped(name), path, isHidden: state !== 'visible' });
      isFrom1904 ||= isTrue(date1904);
    },
  });
  if (sheets.length === 0) throw refusal(archive);
  return {
    sheets,
    strings: readStrings(archive, paths.get('sharedStrings')),
    shown: readStyles(archive, paths.get('styles')),
    isFrom1904,
  };
}
