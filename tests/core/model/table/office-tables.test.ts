import { describe, expect, test } from 'vitest';
import { assignRoles } from '../../../../src/core/model/table/roles';
import { tableOf } from '../../../support/tables';

describe('summary lines', () => {
  const [EAST, WEST] = ['a,63,196.3|b,74,224.6|c,11,78.2', 'd,88,229.7|e,14,113.3|f,32,148.6'];
  // A line that starts with ! is no data.
  test.each([
    `${EAST}|!East Total,148,499.1|${WEST}|!West Total,134,491.6|!Total,282,990.7`,
    `${EAST}|!,148,499.1|${WEST}|!,134,491.6`,
    `${EAST}|!Itä,148,499.1|${WEST}|!Länsi,134,491.6|!Suomi,282,990.7`,
    `!Total East,148,499.1|${EAST}|!Total West,134,491.6|${WEST}`,
    `!East,148,499.1|${EAST}|!West,134,491.6|${WEST}|!Grand Total,282,990.7`,
    `${EAST}|!Summe Ost,148,499.1|g,5,20.5|!Summe Nord,5,20.5`,
    `${EAST}|!East Average,49.33,166.37|${WEST}`,
    `${EAST}|!Total,282,990.7|${WEST}`,
    `${EAST}|${WEST}|!Total,282,990.7|!Checked by,Accounts,|!VAT rate,20,|!Last year,270,950`,
    `${EAST}|${WEST}|!Total,250,900`,
    `${EAST}|!Mean,49.3,166.4|!SD,33.7,77.7|!n,3,3`,
    `${EAST}|!Min,11,78.2|!Max,74,224.6`,
    `${EAST}|Max,80,230|!Total,228,729.1`,
    `${EAST}|Total,70,210.5|${WEST}`,
    `${EAST}|${WEST}|Total,95,260`,
    `${EAST}|Total Wine,70,210.5|SD,3,4`,
    'Shell,1,380|BP,2,240|Total,3,200|Eni,4,130',
    'Good,5,7|Average,3,4|Poor,1,2|Average,2,5',
  ])('%s', (text) => {
    const lines = text.split('|');
    const { unread, columns } = tableOf(`name,x,y\n${lines.join('\n').replaceAll('!', '')}`);
    expect(lines.filter((_, row) => unread.has(row))).toEqual(lines.filter(([c]) => c === '!'));
    const names = lines.filter(([c]) => c !== '!').map((line) => line.split(',')[0]);
    expect(columns[0].levels).toEqual([...new Set(names)]);
  });
});

test.each([
  ['Shop,Spending,,Sales|,Ads,Staff,', 'Shop,Ads,Staff,Sales', 0],
  ['Shop,Spending,Spending,Sales|Shop,Ads,Staff,Sales', 'Shop,Ads,Staff,Sales', 0],
  ['Report,Report,Report,Report|Shop,Ads,Staff,Sales', 'Shop,Ads,Staff,Sales', 0],
  [',Sales,,Costs|Shop,Q1,Q2,Q1', 'Shop,Sales Q1,Q2,Costs Q1', 0],
  ['Shop,Sales,,Costs|,2023,2024,2023', 'Shop,Sales 2023,2024,Costs 2023', 0],
  ['Shop,Ads,Staff,Sales|z,40,tbd,tbd', 'Shop,Ads,Staff,Sales', 1],
  ['Shop,Ads,Staff,Sales|z,TBC,pending,not yet|y,tbd,tbd,tbd', 'Shop,Ads,Staff,Sales', 2],
  ['Shop,Ads,Staff,Sales|z,offen,offen,offen', 'Shop,Ads,Staff,Sales', 1],
])('the header of %s', (top, names, extraRows) => {
  const body = 'a,63,12,196|b,74,9,224|c,11,5,78|d,5,6,7|e,9,1,30';
  const { columns, rows } = tableOf(`${top}|${body}`.replaceAll('|', '\n'));
  expect([columns.map(({ name }) => name).join(), rows]).toEqual([names, 5 + extraRows]);
});

const withColumn = (name, cells) =>
  tableOf(
    `${name},x,y\n${cells
      .split('|')
      .map((cell, i) => `${cell},${7 - i},${i * i}`)
      .join('\n')}`,
  );

test.each([
  ['SKU', '12|7|90|4', 'an identifier'],
  ['Invoice', '90004|90001|90002|90007', 'an identifier'],
  ['Invoice', '1250|310|4999|875', undefined],
  ['Invoice', '1251|3107|4999|8752', undefined],
  ['Account No.', '12|7|90|4', 'an identifier'],
  ['paid', '12|7|90|4', undefined],
  ['Area', '02134|10027|94110|60614', 'codes, not numbers'],
  ['Fare', 'STON/O2. 3101282|113803|373450|330877', 'codes, not numbers'],
  ['Weight', 'about 120|113|373|330', undefined],
  ['Shipped', '20240118|20231231|20240229|0', 'dates'],
  ['Period', '202311|202312|202401|202402', 'dates'],
  ['Revenue', '20240118|20231231|20240230|20110101', undefined],
])('%s: %s', (name, cells, reason) =>
  expect(new Map(assignRoles(withColumn(name, cells), 'y').skipped).get(name)).toBe(reason),
);
