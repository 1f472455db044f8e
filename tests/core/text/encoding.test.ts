import { expect, test } from 'vitest';
import { decodeText } from '../../../src/core/text/decode-text';
import { CODE_PAGES, detectEncoding } from '../../../src/core/text/detect-encoding';
import { parseNumber } from '../../../src/core/model/table/columns/number';
import { findColumn } from '../../../src/core/model/table/roles';
import { tableOf } from '../../support/tables';

const read = async (bytes) => decodeText(bytes, await detectEncoding(bytes));

// The bytes are from Python's codecs.
test.each([
  ['windows-1252', '4772f6df653b48f668653b42fc726f', 'Größe;Höhe;Büro'],
  ['windows-1252', '6c92e974e93b447572e9653b80', 'l’été;Durée;€'],
  ['windows-1250', '48f56de97273e96b6c65743bc172', 'Hőmérséklet;Ár'],
  ['windows-1251', 'c2eee7f0e0f1f23bc4eef5eee4', 'Возраст;Доход'],
  ['windows-1254', '5961fe3b41f0fd726cfd6b', 'Yaş;Ağırlık'],
  ['macintosh', '416e6e8e653b4475728e653b416f9e74', 'Année;Durée;Août'],
  ['shift_jis', '944e97ee3b906792b7', '年齢;身長'],
  ['gb18030', 'c4eac1e43bc9edb8df', '年龄;身高'],
  ['euc-kr', 'b3aac0cc3bb8f6b9abb0d4', '나이;몸무게'],
  ['utf-8', 'efbbbfc3a93b79', 'é;y'],
  ['utf-16le', 'fffe745e629f3b007900', '年齢;y'],
  ['utf-16be', 'feff5e749f62003b0079', '年齢;y'],
])('%s is detected (%#)', async (encoding, hex, text) =>
  expect(await read(Buffer.from(hex, 'hex'))).toEqual({ encoding, text }),
);

test.each([
  ['ibm850', '477294e1653b41a46f', 'Größe;Año'],
  ['cp850', '4281726f', 'Büro'],
  ['windows-874', 'cdd2c2d83bc3d2a4d2', 'อายุ;ราคา'],
  ['big5', 'a67ec4d63ba8adb0aa', '年齡;身高'],
  ['koi8-r', 'f7cfdad2c1d3d4', 'Возраст'],
])('%s is read when it is named', (label, hex, text) =>
  expect(decodeText(Buffer.from(hex, 'hex'), label).text).toBe(text),
);

const NUMBERS = '12.5,7\n'.repeat(50_000);

test.each([
  ['one character beyond ASCII', `°C,y\n${NUMBERS}`],
  ['its only such character at the end', `x,y\n${NUMBERS}é,1`],
  ['a start like a BMP image’s', 'BMI,Größe\n21,170'],
  ['a start like a Windows program’s', 'MZQ XKT ÉPL'],
  ['what looks like UTF-7', 'a+AOk-b,y\n1,2'],
])('UTF-8 with %s is read as it is', async (_, text) =>
  expect(await read(Buffer.from(text))).toEqual({ encoding: 'utf-8', text }),
);

test.each([
  ['only in its header', `Größe;Höhe;Büro\n${NUMBERS}`],
  ['only at its end', `x,y\n${NUMBERS}Größe;Höhe;Büro`],
])('a long table in a code page is read with accents %s', async (_, text) =>
  expect(await read(Buffer.from(text, 'latin1'))).toEqual({ encoding: 'windows-1252', text }),
);

test('an image is refused', () =>
  expect(read(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).rejects.toThrow('binary'));

test('a column that is not found names the code page that may have garbled it', () => {
  const table = tableOf(Buffer.from('café,y\n1,2', 'latin1'), { encoding: 'windows-1251' });
  expect(() => findColumn(table, 'café')).toThrow('read as windows-1251, the table has “cafй”');
});

const PRICES = [
  Buffer.from('price;y\n€12.50;1\n£7.25;2\n-3.5 €;3'),
  Buffer.from('price;y\n12.50 \x80;1\n7.25 \xa3;2\n-3.5 \xa5;3', 'latin1'),
  Buffer.from('price;y\n\x8012.50;1\n\xa37.25;2\n(\xa53.5);3', 'latin1'),
];

test.each(CODE_PAGES.filter((page) => /125\d|mac/.test(page)))(
  'prices are numbers when their file is read as %s',
  (encoding) => {
    for (const file of PRICES)
      expect([...tableOf(file, { encoding }).columns[0].values]).toEqual([12.5, 7.25, -3.5]);
  },
);

// €, £ and ¥ from Windows, € in Cyrillic Windows and on the Mac, and £ from DOS.
test.each([0x80, 0xa3, 0xa5, 0x88, 0xdb, 0x9c])(
  'prices whose sign is the byte %i are numbers, whatever is detected',
  async (byte) => {
    const sign = String.fromCharCode(byte);
    for (const rows of [4, 300])
      for (const form of [`${sign}#`, `#${sign}`, `# ${sign}`]) {
        const prices = Array.from({ length: rows }, (_, i) => 7.25 + 13 * i);
        const lines = prices.map((price, i) => `${form.replace('#', price)},${i}`);
        const file = Buffer.from(['price,y', ...lines].join('\r\n'), 'latin1');
        const { columns } = tableOf(file, { encoding: await detectEncoding(file) });
        expect([...columns[0].values]).toEqual(prices);
      }
  },
);

test('a misread pound sign still shows that a comma groups thousands', () =>
  expect(parseNumber('Ł1,250')).toEqual({ value: 1250, form: 'point' }));

test.each(['≤5', '5万', '3月', '5楼', 'А5', '5°', '5½'])('%s is no price', (cell) =>
  expect(parseNumber(cell)).toBeUndefined(),
);
