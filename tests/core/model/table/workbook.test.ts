import { expect, test } from 'vitest';
import { finish } from '../../../../src/core/progress';
import { buildDesign } from '../../../../src/core/model/terms/design';
import { openCells } from '../../../../src/core/model/table/cells/open';
import { readTable } from '../../../../src/core/model/table/read-table';
import { choiceFor } from '../../../support/tables';
import { zipped } from '../../../support/workbook';

const FORMATS = [0, 9, 46, 52, 53, 55, 56, 14, 164, 165];
const link = (type, target) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`;
const links = (...all) => `<Relationships>${all.join('')}</Relationships>`;

/** No part is in its usual place. */
const open = (rows: string[], after = '') =>
  openCells(
    zipped({
      '_rels\\.rels': links(link('officeDocument', '/a/book.xml')),
      'a\\book.xml': '<workbook><sheet name="S" id="worksheet"/></workbook>',
      'a\\_rels\\book.xml.rels': links(
        link('worksheet', '../b/my%20sheet.xml'),
        link('styles', './styles.xml'),
        link('sharedStrings', 'strings.xml'),
      ),
      'a\\strings.xml': '<sst><si><t>a_x000D_b_x005F_x0041_</t></si><si/><si><t>c</t></si></sst>',
      'a\\styles.xml': `<s><numFmts><numFmt numFmtId="164" formatCode="[Red][h]:mm"/><numFmt numFmtId="165" formatCode="0&quot;%&quot;"/></numFmts><cellXfs>${FORMATS.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></s>`,
      'b\\my sheet.xml': `<w><sheetData>${rows.map((row) => (row.startsWith('<row') ? row : `<row>${row}</row>`)).join('')}</sheetData>${after}</w>`,
    }),
    {},
  );
const n = (value, format = 0) => `<c s="${FORMATS.indexOf(format)}"><v>${value}</v></c>`;
const t = (text) => `<c t="str"><v>${text}</v></c>`;

test.each([
  ['<c t="b"><v>true</v></c>', 'TRUE'],
  ['<c t="b"><v>0</v></c>', 'FALSE'],
  ['<c t="s"><v>0</v></c>', 'a\rb_x0041_'],
  ['<c t="s"><v>1</v></c>', ''],
  ['<c t="s"><v>2</v></c>', 'c'],
  ['<c t="s"><v/></c>', ''],
  ['<c t="inlineStr"><v>1</v><is><t>1</t></is></c>', '1'],
  ['<c t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></is></c>', '東京'],
  ['<c r="a1"><v>4</v></c>', '4'],
  ...[52, 53, 55, 56].map((format) => [n(45_292, format), '2024-01-01']),
  [n(1, 14), '1900-01-01'],
  [n(0.5, 55), '0.5', '12:00:00'],
  [n(1.0625, 164), '1.0625', '25:30:00'],
  [n(0.07, 9), '0.07', '7%'],
  [n(7, 165), '7'],
])('%s is read as %j', async (xml, cell, written = cell) => {
  const [row] = (await open([xml + n(1)])).sample;
  expect(row.cells).toEqual([cell, '1']);
  expect(row.written?.[0] ?? row.cells[0]).toBe(written);
});

test('a merged cell holds for all its rows and columns, unless it is a title', async () => {
  const { sample } = await open(
    [t('Title'), `${t('a')}<c/>${n(1)}`, `<c/><c/>${n(2)}`, `<c/><c/>${n(3)}`],
    '<mergeCells><mergeCell ref="a2:b3"/><mergeCell ref="A1:C1"/></mergeCells>',
  );
  expect(sample.map(({ cells }) => cells.join())).toEqual(['Title,,', 'a,a,1', 'a,a,2', ',,3']);
});

test('hidden rows, times and formulas that were never calculated are named', async () => {
  const row = (x) => `${n(x)}${n(x / 24, 46)}<c><f>A1</f><v/></c><c t="str"><f>""</f><v/></c>`;
  const header = ['x', 'lap', 'y', 'z'].map(t).join('');
  const cells = await open([header, row(1), `<row hidden="true">${row(2)}</row>`, row(3)]);
  const table = finish(readTable(cells, {}));
  expect(table.remarks).toEqual([
    expect.stringContaining('1 hidden'),
    expect.stringContaining('Formulas in “y” have no saved values'),
    expect.stringContaining('“lap” are counted in days'),
  ]);
  expect(() => buildDesign(table, choiceFor(table, { response: 'y' }))).toThrow('no saved values');
});
