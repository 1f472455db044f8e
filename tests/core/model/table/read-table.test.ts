import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../../../src/core/progress';
import { openCells } from '../../../../src/core/model/table/cells/open';
import { readTable } from '../../../../src/core/model/table/read-table';
import { checkUnambiguous } from '../../../../src/core/model/table/columns/column';
import { acceptedAndRefused } from '../../../support/refusals';
import { tableOf } from '../../../support/tables';

const CLEAN = 'größe,preis\n1.5,1200.25\n-2.25,30\n3,4000000.5\n';
const contents = (table) =>
  Object.fromEntries(table.columns.map(({ name, values }) => [name, [...values]]));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16 LE': utf16(`\ufeff${CLEAN}`),
    'UTF-16 BE without a mark': utf16(CLEAN).swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('30', '30 \x80'), 'latin1'),
    'semicolons and decimal commas': 'größe;preis\n1,5;1.200,25\n-2,25;30\n3;4.000.000,5',
    "Excel's sep line": `sep=;\r\n${CLEAN.replaceAll(',', ';')}`,
    tabs: CLEAN.replaceAll(',', '\t'),
    'aligned spaces': ' größe      preis\n   1.5    1200.25\n -2.25         30\n     3  4000000.5',
    'money and percentages': 'größe,preis\n1.5%,"$1,200.25"\n(2.25),$30\n3 %,"$4,000,000.50"',
    'quoted and padded cells':
      ' "größe" , "preis" \n "1.5" , 1200.25 \n"−2.25","30"\n+3, 4.0000005e6',
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'full-width digits': CLEAN.replace('1.5', '１．５'),
    'a title': `Sales by size\nExported today,\n\n${CLEAN}`,
    'blank rows and mixed line ends':
      'größe,preis\r\n\r\n1.5,1200.25\r,\n-2.25,30\n3,4000000.5\r\n\n',
    'a delimiter at the end of each line': CLEAN.replaceAll('\n', ',\n'),
  }),
)('a file with %s reads as the clean one does', async (_, file) => {
  const table = finish(readTable(await openCells(Buffer.from(file), {}), {}));
  expect(contents(table)).toEqual({
    größe: [1.5, -2.25, 3],
    preis: [1200.25, 30, 4000000.5],
  });
});

test('columns without a name, or with the same one, get their own', () => {
  expect(contents(tableOf('1,5;2,5\n3,5;4,5'))).toEqual({
    'Column 1': [1.5, 3.5],
    'Column 2': [2.5, 4.5],
  });
  expect(Object.keys(contents(tableOf('x,x,__proto__\n1,2,3')))).toEqual([
    'x',
    'x (2)',
    '__proto__',
  ]);
});

test('a missing value is never zero', () => {
  expect(contents(tableOf('x,y\n1,\n2,NA\n3,#DIV/0!\n4,-\n5,0')).y).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
    0,
  ]);
});

test('1,234 is a question unless its column or the user settles it', () => {
  expect(() => checkUnambiguous(tableOf('x;y\n1;1,234\n2;2,345').columns[1])).toThrow(
    '“1,234” (line 2)',
  );
  expect(contents(tableOf('x;y\n1;1,234\n2;2,5')).y).toEqual([1.234, 2.5]);
  expect(contents(tableOf('x;y\n1;1,234\n2;1,000,000')).y).toEqual([1234, 1e6]);
  expect(contents(tableOf('x;y\n1;1,234', { decimal: 'comma' })).y).toEqual([1.234]);
  expect(contents(tableOf('x;y\n1;1,234', { decimal: 'point' })).y).toEqual([1234]);
});

test('thousands points between semicolons are a question, and a spoiled first row is no header', () => {
  expect(() => checkUnambiguous(tableOf('x;y\n1;2.500\n2;10').columns[1])).toThrow('“2.500”');
  expect(contents(tableOf('word,n\nthe,about 5\nof,3\nand,2')).n).toEqual([NaN, 3, 2]);
});

test("years can be names, and accountants' amounts are numbers", () => {
  expect(contents(tableOf('Store,2022,2023\na," $-  ",5\nb,"$1,571",6\nc,7,1990'))).toMatchObject({
    2022: [0, 1571, 7],
    2023: [5, 6, 1990],
  });
  expect(tableOf('a,b\n1950,2010\n5,6\n7,8').rows).toBe(3);
});

test('a quoted cell may span lines and chunks', () => {
  const table = tableOf(`note,y\n${'"two\nlines, quoted",1\n'.repeat(30_000)}`);
  expect([table.rows, table.lines.at(-1), table.columns[0].levels]).toEqual([
    30_000,
    60_000,
    ['two\nlines, quoted'],
  ]);
});

test.each([
  ['', 'empty'],
  ['x,y\n', 'no rows'],
  [Uint8Array.from({ length: 500 }, (_, i) => (i * 37) % 256), 'binary'],
  ['PK\x03\x04', 'workbook'],
  ['x,y\n1,2\n"3,4\n5,6', 'line 3'],
  [`x\n${'1\n'.repeat(1_000_001)}`, '1,000,000 rows'],
])('a file that cannot be read is refused (%#)', (file, cause) =>
  expect(() => tableOf(file)).toThrow(cause),
);

test('any bytes give a table or a clear refusal', async () => {
  const piece = fc.constantFrom(...',;\t|"\n\n\r -.%$#', '1', '234', 'x', 'NA', 'sep=', '  ', 'e5');
  const { accepted } = await acceptedAndRefused(
    fc.oneof(
      fc.uint8Array(),
      fc.array(piece, { size: 'medium' }).map((parts) => parts.join('')),
    ),
    (file) => {
      const { columns, rows } = tableOf(file);
      return (
        rows > 0 && columns.length > 0 && columns.every(({ values }) => values.length === rows)
      );
    },
    { numRuns: 1_000 },
  );
  expect(accepted.length).toBeGreaterThan(150);
});

test('numbers survive being written in any dialect', () => {
  const number = fc.integer({ min: -1e9, max: 1e9 }).map((n) => (n + 0.5) / 1e4);
  const rows = fc.array(fc.tuple(number, number), { minLength: 2 });
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom([',', '.'], [';', ','], ['\t', ','], ['  ', '.']),
      (values, [delimiter, mark]) => {
        const lines = [['a', 'b'], ...values].map((row) =>
          row.map((cell) => String(cell).replace('.', mark)).join(delimiter),
        );
        expect(contents(tableOf(lines.join('\r\n')))).toEqual({
          a: values.map(([a]) => a),
          b: values.map(([, b]) => b),
        });
      },
    ),
  );
});
