import { InputError } from '../../../input-error';
import { finish } from '../../../progress';
import { unzipped, visitXml, type XmlVisitor } from './archive';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What a workbook's sheets share. */
export interface Book {
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style: whether its number is a date. */
  isDate: boolean[];
  /** The serial number of 1970-01-01. */
  epoch: number;
}

const EPOCHS = { from1900: 25_569, from1904: 24_107 };
/** Of ECMA-376's built-in number formats, those that show a day. */
const BUILT_IN_DATES = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]);

const showsDate = (code: string): boolean =>
  /[dy]|mmm/i.test(code.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*]./g, ''));

function refusal(archive: Uint8Array): InputError {
  const type = new TextDecoder().decode(unzipped(archive, 'mimetype'));
  if (type.includes('opendocument'))
    return new InputError('The file is an OpenDocument one (.ods): save it as .xlsx or CSV.');
  return new InputError(
    'The file is a zip archive or a document, and no .xlsx workbook: save the table as .xlsx or CSV.',
  );
}

export function readBook(archive: Uint8Array): Book {
  function visit(path: string | undefined, visitor: XmlVisitor): boolean {
    const file = path && unzipped(archive, path);
    if (file) finish(visitXml(file, visitor));
    return Boolean(file);
  }

  const paths = new Map<string | undefined, string>();
  visit('xl/_rels/workbook.xml.rels', {
    open(_, attributes) {
      const { Id, Type = '', Target = '' } = attributes();
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      const kind = Type.slice(Type.lastIndexOf('/') + 1);
      paths.set(kind === 'worksheet' ? Id : kind, path);
    },
  });

  const book: Book = { sheets: [], strings: [], isDate: [], epoch: EPOCHS.from1900 };
  const isWorkbook = visit('xl/workbook.xml', {
    open(tag, attributes) {
      const { name = '', id, state = 'visible', date1904 } = attributes();
      const path = tag === 'sheet' && paths.get(id);
      if (path) book.sheets.push({ name, path, isHidden: state !== 'visible' });
      if (date1904 === '1' || date1904 === 'true') book.epoch = EPOCHS.from1904;
    },
  });
  if (!isWorkbook || book.sheets.length === 0) throw refusal(archive);

  const ownFormats = new Map<number, boolean>();
  let section = '';
  visit(paths.get('styles'), {
    open(tag, attributes) {
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) section = tag;
      if (section === 'numFmts' && tag === 'numFmt') ownFormats.set(id, showsDate(formatCode));
      if (section === 'cellXfs' && tag === 'xf')
        book.isDate.push(ownFormats.get(id) ?? BUILT_IN_DATES.has(id));
    },
  });

  // Japanese cells carry their pronunciation beside their text.
  let [isText, isPronunciation] = [false, false];
  visit(paths.get('sharedStrings'), {
    open(tag) {
      if (tag === 'si') book.strings.push('');
      isPronunciation ||= tag === 'rPh';
      isText = tag === 't' && !isPronunciation;
    },
    text(text) {
      if (isText) book.strings[book.strings.length - 1] += text;
    },
    close(tag) {
      isText = false;
      isPronunciation &&= tag !== 'rPh';
    },
  });
  return book;
}
