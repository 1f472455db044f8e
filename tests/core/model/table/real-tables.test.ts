import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { finish } from '../../../../src/core/progress';
import { lossNote } from '../../../../src/core/model/validation/notes';
import { solveRidge } from '../../../../src/core/model/fit/penalties/ridge/ridge';
import { openCells } from '../../../../src/core/model/table/cells/open';
import { checkUnambiguous } from '../../../../src/core/model/table/columns/column';
import { parseDate } from '../../../../src/core/model/table/columns/date';
import { readTable } from '../../../../src/core/model/table/read-table';
import { assignRoles, checkHasPredictors } from '../../../../src/core/model/table/roles';
import { fitOf, tableOf } from '../../../support/tables';
import { workbook } from '../../../support/workbook';

const open = async (file, format = {}) =>
  finish(readTable(await openCells(Buffer.from(file), format), format));
const rolesOf = (file) => assignRoles(tableOf(file), 'y');
const days = (iso) => Date.parse(iso) / 864e5;

describe('dates', () => {
  test.each([
    ['2025-03-04T18:00:00+06:00', '2025-03-04T12:00Z'],
    ['2025/3/4 6:30 PM', '2025-03-04T18:30Z'],
    ['2025-03', '2025-03-01'],
    ['2025M03', '2025-03-01'],
    ['Q2 2025', '2025-04-01'],
    ['04.03.2025', '2025-03-04'],
    ['Tuesday, March 4th, 2025', '2025-03-04'],
    ['4-Mar-25', '2025-03-04'],
    ['Mar-99', '1999-03-01'],
    ['4. März 2025', '2025-03-04'],
    ['4 de marzo de 2025 [1]', '2025-03-04'],
  ])('%s', (cell, iso) =>
    expect(parseDate(cell)).toEqual({ dayFirst: days(iso), monthFirst: days(iso) }),
  );

  test.each(['2025-02-30', '2019-20', 'May 12', 'room 101', '1.2.3', '10-20'])(
    '%s is none',
    (cell) => expect(parseDate(cell)).toBeUndefined(),
  );

  test('the column settles the order, or else the user', () => {
    const first = (file, format = {}) => tableOf(`d,y\n${file}`, format).columns[0];
    expect(first('01/02/2025,1\n01/13/2025,2').values[0]).toBe(days('2025-01-02'));
    expect(() => checkUnambiguous(first('01/02/2025,1\n01/03/2025,2'))).toThrow('day or its month');
    expect(first('01/02/2025,1\n01/03/2025,2', { dates: 'day-first' }).values[0]).toBe(
      days('2025-02-01'),
    );
  });
});

describe('roles', () => {
  test.each(['', 'Unnamed: 0', 'No', 'No.', '#', 'PassengerId', 'ID', 'Serial No.'])(
    '%j numbers the rows',
    (name) => expect(rolesOf(`${name},x,y\n1,5,2\n2,3,3\n3,9,7`).predictors).toEqual(['x']),
  );

  test.each(['dose', 'year', 'humid', 'number of rooms'])('%s is measured', (name) =>
    expect(rolesOf(`${name},x,y\n1,5,2\n2,3,3\n3,9,7`).predictors).toEqual([name, 'x']),
  );

  test('a gas called NO is measured', () =>
    expect(rolesOf('NO,y\n41,2\n17,3\n30,7').predictors).toEqual(['NO']));

  test('a mostly empty column costs no rows, and choosing it is warned of', () => {
    const file = 'x,z,y\n1,,2\n2,4,3\n3,,7\n4,6,9\n5,,9';
    expect(rolesOf(file)).toEqual({
      predictors: ['x'],
      skipped: [['z', 'no number in 60% of the rows']],
    });
    const { rows, dropped } = fitOf(tableOf(file), { predictors: ['z'] });
    expect(lossNote(rows, dropped)).toBe(
      'The fit leaves out 3 of 5 rows (60%), most often because z is missing.',
    );
  });

  test('with no predictor left, each column is named', () =>
    expect(() => checkHasPredictors(rolesOf('id,name,y\n1,a,2\n2,b,3'))).toThrow(
      '“id” (an identifier), “name” (text)',
    ));
});

test('a total is known by its sums, wherever notes follow, and can be kept', () => {
  const rows = 'a,1,5\nb,2,3\nc,4,9\nd,6,1\n';
  for (const file of [`${rows}Region,13,18\nSource: a survey`, `Region,13,18\n${rows}`]) {
    expect(fitOf(tableOf(`n,x,y\n${file}`)).rows).toBe(4);
    expect(fitOf(tableOf(`n,x,y\n${file}`, { keepsTotals: true })).rows).toBe(5);
  }
  expect(fitOf(tableOf('x,y\n1,5\n2,3\n4,9\n7,1')).rows).toBe(4);
});

test('case matters in a genotype', () =>
  expect(tableOf('g,y\nAA,1\nAa,2\naa,3').columns[0].levels).toHaveLength(3));

describe('a workbook', () => {
  const book = workbook({
    Cover: [['Survey'], ['Year', 2024]],
    Data: [
      ['Title'],
      [],
      [null, null, 'when', 'y'],
      ...[1, 2, 3].map((day) => [
        null,
        null,
        new Date(864e5 * day),
        { formula: 'A1', value: day + 0.125 },
      ]),
    ],
  });

  test('opens on the sheet with the table, wherever that starts', async () => {
    const { format, columns } = await open(book);
    expect([
      format.sheet,
      ...columns.map(({ name, kind, values }) => [name, kind, ...values]),
    ]).toEqual(['Data', ['when', 'date', 1, 2, 3], ['y', 'number', 1.125, 2.125, 3.125]]);
  });

  test.each([
    ['“Cover”, “Data”', book, { sheet: 'Other' }],
    ['sheet “Plan” has no rows', workbook({ Plan: [['when', 'y']] }), {}],
    ['damaged', book.subarray(0, 300), {}],
    ['.ods', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }), {}],
    ['.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), {}],
    ['100 MB', new Uint8Array(101 * 2 ** 20), {}],
    ['not an encoding', 'x,y\n1,2', { encoding: 'klingon' }],
  ])('is refused with %s', (cause, file, format) =>
    expect(open(file, format)).rejects.toThrow(cause),
  );

  test('that would unzip past the limit is refused', async () => {
    const bomb = workbook({ Vast: [[' '.repeat(101 * 2 ** 20)]] });
    await expect(open(bomb)).rejects.toThrow('unzipped, is over the limit of 100 MB');
  });
});

test('one table in many forms gives one fit', async () => {
  const joined = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join('\n');
  const sums = (rows) =>
    [1, 2].map((column) =>
      Number(rows.reduce((total, row) => total + row[column - 1], 0).toFixed(2)),
    );
  const FORMS = [
    (rows) => joined([['"x"', '"y"'], ...rows.map((row, i) => [`"${i + 1}"`, ...row])], ','),
    (rows) => joined([['', 'x', 'y'], ...rows.map((row, i) => [i, ...row])], '\t'),
    (rows) =>
      joined(
        [['name', 'x', 'y'], ...rows.map((row, i) => [`"N${i}" jr`, ...row]), ['', ...sums(rows)]],
        ',',
      ),
    (rows) =>
      `Results:\n\n| **x** | y |\n|:--|--:|\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n\nThat is all.`,
    (rows) => `# logged on the bench\n# x y\n# [s] [m]\n${joined(rows, ' ')}`,
    (rows) =>
      joined(
        [['x', 'y'], ...rows.map(([x, y], i) => [x, i % 2 ? `${y} p` : y]), [1, ':']],
        ';',
      ).replaceAll('.', ','),
    (rows) => workbook({ One: [[], [null, 'x', 'y'], ...rows.map((row) => [null, ...row])] }),
  ];
  const value = fc.integer({ min: 1, max: 99_999 }).map((n) => n / 100);
  const rows = fc.uniqueArray(fc.tuple(value, value), { minLength: 6, selector: ([x]) => x });
  await fc.assert(
    fc.asyncProperty(rows, async (data) => {
      const clean = solveRidge(fitOf(tableOf(joined([['x', 'y'], ...data], ','))), 0).coefficients;
      for (const write of FORMS)
        expect(solveRidge(fitOf(await open(write(data))), 0).coefficients).toEqual(clean);
    }),
    { numRuns: 40 },
  );
});
