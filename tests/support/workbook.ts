import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is a number, a text, a Date, `{formula, value}`, `{value, shown}` or null. */
function cellXml(cell, place) {
  if (cell === null) return '';
  if (cell instanceof Date) return `<c r="${place}" s="1"><v>${cell / 864e5 + 25_569}</v></c>`;
  if (typeof cell === 'string')
    return `<c r="${place}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  if (cell.shown)
    return `<c r="${place}" s="${{ percent: 2, time: 3 }[cell.shown]}"><v>${cell.value}</v></c>`;
  return `<c r="${place}">${cell.formula ? `<f>${cell.formula}</f>` : ''}<v>${cell.value ?? cell}</v></c>`;
}

const sheetXml = (rows) =>
  `<worksheet><sheetData>${rows
    .map(
      (cells, r) =>
        `<row r="${r + 1}">${cells.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`,
    )
    .join('')}</sheetData></worksheet>`;

/** The bytes of an .xlsx file with these sheets, by name. */
export function workbook(sheets: Record<string, unknown[][]>) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => relation(`r${i}`, 'worksheet', `worksheets/${i}.xml`)).join('')}${relation('s', 'styles', 'styles.xml')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="46"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [`xl/worksheets/${i}.xml`, sheetXml(sheets[name])]),
    ),
  };
  return zipped(files);
}

export function zipped(files: Record<string, string>) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
      level: 1,
    }),
  );
}
